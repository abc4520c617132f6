import pytest

from sunchart.core.errors import InputError
from sunchart.files.reading import xml
from sunchart.files.reading.xml import element_error, parse_xml, read_xml, stream_xml


@pytest.mark.parametrize(
    ("declared", "encoding", "name"),
    [
        ("UTF-8", "utf-8-sig", "Straße"),
        ("UTF-16", "utf-16", "Straße"),
        ("UTF-16", "utf-16-be", "Straße"),
        ("UTF-16", "utf-8", "Straße"),
        ("ISO-8859-1", "latin-1", "Straße"),
        ("ISO-8859-1", "utf-8", "Straße"),
        ("ISO-8859-2", "iso-8859-2", "Łódź"),
        ("EUC-KR", "cp949", "똠방"),
        ("Shift_JIS", "cp932", "横須賀"),
    ],
)
def test_encodings(declared, encoding, name):
    text = f'<?xml version="1.0" encoding="{declared}"?><a>{name}</a>'
    assert parse_xml(text.encode(encoding)).text == name


def test_streaming_gives_the_root_and_then_each_child_without_prefixes():
    root, first, second = stream_xml(b'\n<g:a v="1" xmlns:g="u"><g:b g:id="x"><c>1<![CDATA[<]]></c></g:b>\n<d/></g:a>')
    assert (root.tag, root.attrib, len(root)) == ("a", {"v": "1"}, 0)
    assert (first.tag, first.get("id"), first.findtext("c")) == ("b", "x", "1<")
    assert str(element_error(second, "odd")) == "line 3: odd"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "line 1: it declares entities"),
        ('<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><a>&b;</a>', "it declares entities"),
        ('<!DOCTYPE a SYSTEM "other.dtd"><a>&b;</a>', "refers to another file"),
        ("<a>\n<b>\n</a>", "line 3: the XML is damaged"),
        ("", "the XML is damaged"),
        ("<a>" * 300, "nested over 200 levels"),
        ('<?xml version="1.0" encoding="runes"?><a/>', "“runes” is not known"),
    ],
)
def test_refusals_name_the_file(tmp_path, text, words):
    (tmp_path / "a.xml").write_text(text)
    with pytest.raises(InputError, match=rf"a\.xml: .*{words}"):
        read_xml(tmp_path / "a.xml", 1)


def test_the_limit_counts_only_what_is_in_memory(monkeypatch):
    monkeypatch.setattr(xml, "MOST_ELEMENTS", 5)
    data = b"<a>" + b"<b/>" * 9 + b"</a>"
    assert len(list(stream_xml(data))) == 10
    with pytest.raises(InputError, match="over 5 values"):
        parse_xml(data)

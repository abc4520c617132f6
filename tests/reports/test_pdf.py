import datetime as dt
import re
import shutil
import subprocess

import numpy as np
import pytest
from PySide6.QtGui import QFontDatabase, QImage

from sunchart import load_example, load_project, save_project, study_rights
from sunchart.charts.notice import Notice
from sunchart.core.errors import InputError
from sunchart.core.project.report import ReportSettings
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.inputs import obstacles_table
from sunchart.reports.pdf.logo import logo_image, read_logo
from sunchart.reports.pdf.saving import save_pdf
from sunchart.reports.table import Column, Table

DATE = dt.date(2026, 12, 22)
pytestmark = pytest.mark.usefixtures("qapp")


def poppler(program, *arguments):
    if not shutil.which(program):
        pytest.skip("poppler is not installed")
    return subprocess.run([program, *arguments], capture_output=True, check=True, encoding="utf-8").stdout


def pages_of(path):
    text = poppler("pdftotext", "-layout", path, "-")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def written(flow, tmp_path):
    (tmp_path / "flow.pdf").write_bytes(flow.pdf_bytes())
    return tmp_path / "flow.pdf"


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_long_table_keeps_every_row_and_repeats_its_header(paper, tmp_path):
    flow = Flow(paper, "Title")
    rows = [[f"row{n}. " + "<b>long</b> " * (n % 15), n] for n in range(200)]
    flow.table(Table("Rows", [Column("Name"), Column("Minutes", 1)], rows))
    pages = pages_of(path := written(flow, tmp_path))
    assert paper.lower() in poppler("pdfinfo", path).lower() and len(pages) > 3
    for number, page in enumerate(pages, 1):
        assert "Name Minutes" in page and page.endswith(f"{number} of {len(pages)}")
    assert re.findall(r"row(\d+)\.", " ".join(pages)) == [str(n) for n in range(200)]
    assert " ".join(pages).count("<b>long</b>") == sum(n % 15 for n in range(200))


def test_text_wider_and_taller_than_a_page_is_all_there(tmp_path):
    flow = Flow("A4", "Title")
    flow.paragraph("x" * 12_000)
    assert "".join(pages_of(written(flow, tmp_path))).count("x") == 12_000


def test_korean_prints(tmp_path):
    flow = Flow("A4", "일조권 보고서")
    flow.title_block()
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Korean):
        pytest.skip("no Korean font is installed")
    assert not flow.font_warning() and "일조권 보고서" in pages_of(written(flow, tmp_path))[0]


def test_the_text_of_a_chart_extracts_plainly(tmp_path):
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Korean):
        pytest.skip("no Korean font is installed")
    flow = Flow("A4", "Title")
    flow.chart(Notice("일조권 보고서", "Offices", "first floor"))
    assert pages_of(written(flow, tmp_path))[0].startswith("일조권 보고서 Offices first floor")


def test_a_letter_that_no_font_has_is_reported():
    flow = Flow("A4", "Title")
    flow.paragraph("\U00012399")  # cuneiform
    if any("Cuneiform" in family or "Historic" in family for family in QFontDatabase.families()):
        pytest.skip("a font has it")
    assert "U+12399" in flow.font_warning()


def test_the_rights_report_opens_with_the_verdict(tmp_path):
    project = load_example("tower")
    save_pdf(project, DATE, "rights", tmp_path / "r.pdf")
    pages, windows = pages_of(tmp_path / "r.pdf"), study_rights(project).windows
    newly = sum(verdict.newly_fails for verdict in windows)
    assert 0 < newly < sum(not verdict.passes for verdict in windows)
    for words in ("The rule is not met", f"Newly failing: {newly};", "may have its top at", "Bay 3, floors 1–3"):
        assert words in pages[0]
    for words in ("true solar time", "To be demolished", "Garden", "Design options", "not a certificate", "SunChart 0"):
        assert words in " ".join(pages)


def test_the_shade_study_is_vectors_and_owns_up_to_a_clear_sky(tmp_path):
    save_pdf(load_example().edited(climate=None), DATE, "shade", tmp_path / "s.pdf")
    pages = pages_of(tmp_path / "s.pdf")
    assert all(words in pages[0] for words in ("clear sky on every day", "TSRF", "Roof collector"))
    assert "Energy by month" in " ".join(pages)
    kinds = [line.split()[2] for line in poppler("pdfimages", "-list", tmp_path / "s.pdf").splitlines()[2:]]
    assert kinds.count("image") <= 2  # the shading of the plan, and the calendar's field of minutes


def test_cancelling_leaves_the_old_file(tmp_path):
    def progress(share_done):
        if share_done > 0.9:
            raise KeyboardInterrupt

    (path := tmp_path / "s.pdf").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        save_pdf(load_example(), DATE, "shade", path, progress=progress)
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


def test_a_town_is_counted_and_the_proposal_listed():
    obstacles = list(load_example("tower").obstacles)
    town = [obstacles[0].edited(id=f"copy{number}") for number in range(3000)]
    rows = obstacles_table(load_example("tower").edited(obstacles=town + obstacles)).rows
    assert [row[0] for row in rows] == ["Tower", "Slim tower", "Shop", "3,003 not listed"]


def test_a_large_logo_is_shrunk_and_travels_with_the_project(tmp_path):
    noise = np.random.default_rng(0).integers(0, 2**32, (800, 2400), np.uint32)
    QImage(noise.data, 2400, 800, QImage.Format.Format_RGB32).save(str(tmp_path / "logo.bmp"))
    project = load_example().edited(report={"logo": read_logo(tmp_path / "logo.bmp")})
    save_project(project, tmp_path / "p.sunchart")
    assert 200 < logo_image(load_project(tmp_path / "p.sunchart").report.logo).width() < 1200


def test_what_is_no_picture_is_no_logo(tmp_path):
    (tmp_path / "logo.png").write_text("words")
    with pytest.raises(InputError, match="could not be read"):
        read_logo(tmp_path / "logo.png")
    with pytest.raises(InputError, match="logo: must be a PNG"):
        ReportSettings.checked(logo="로고.png")

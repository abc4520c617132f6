"""Which uses are housing. None marks a use that often holds dwellings as well."""

from sunchart.core.i18n import tr

# The Korean building register's main uses, by the first two of a code's five characters.
REGISTER: dict[str, tuple[str, bool | None]] = {
    "01": ("단독주택", True),
    "02": ("공동주택", True),
    "03": ("제1종근린생활시설", False),
    "04": ("제2종근린생활시설", False),
    "05": ("문화및집회시설", False),
    "06": ("종교시설", False),
    "07": ("판매시설", False),
    "08": ("운수시설", False),
    "09": ("의료시설", False),
    "10": ("교육연구시설", False),
    "11": ("노유자시설", None),  # includes homes for the old
    "12": ("수련시설", False),
    "13": ("운동시설", False),
    "14": ("업무시설", None),  # includes officetels
    "15": ("숙박시설", False),
    "16": ("위락시설", False),
    "17": ("공장", False),
    "18": ("창고시설", False),
    "19": ("위험물저장및처리시설", False),
    "20": ("자동차관련시설", False),
    "21": ("동식물관련시설", False),
    "22": ("분뇨쓰레기처리시설", False),
    "23": ("교정및군사시설", None),  # includes quarters
    "24": ("방송통신시설", False),
    "25": ("발전시설", False),
    "26": ("묘지관련시설", False),
    "27": ("관광휴게시설", False),
    "28": ("가설건축물", None),
    "29": ("장례시설", False),
    "30": ("자원순환관련시설", False),
}

# OpenStreetMap's building= values and typed words, in lower case without spaces or punctuation.
_HOUSING = """
    apartment apartments bungalow condo condominium detached detachedhouse dormitory dwelling dwellinghouse dwellings
    farmhouse flat flats home homes house houseboat houses housing multifamily residence residential semidetached
    semidetachedhouse singlefamily staticcaravan stilthouse terrace terracedhouse townhouse villa
    주택 주거 주거용 주거시설 아파트 빌라 연립 연립주택 다세대 다세대주택 다가구 다가구주택 다중주택 단독 기숙사 공관
    도시형생활주택 주상복합 상가주택 점포주택 노인복지주택 주거용오피스텔
"""
_NOT_HOUSING = """
    bank barn basilica boathouse bridge cafe carpark carport cathedral chapel church cinema citygate clinic cowshed
    factory firestation garage garages government grandstand greenhouse gym hangar hospital hotel industrial
    kindergarten kiosk library mall manufacture mosque motel museum nonresidential office offices parking restaurant
    retail roof school service shed shop shops shrine silo sportscentre sportshall stable stadium storagetank store
    supermarket synagogue temple theatre toilets trainstation transformertower transportation university warehouse
    watertower
    비주거 비주거용 상가 상점 점포 가게 소매점 근생 근린생활시설 판매및영업시설 사무소 사무실 공공업무시설 학교 학원
    유치원 병원 의원 교회 성당 호텔 모텔 여관 창고 주차장 차고 주유소 축사 온실 음식점 식당 일반음식점 휴게음식점
    동물및식물관련시설 장례식장
"""
WORDS: dict[str, bool | None] = {
    **dict(REGISTER.values()),
    **dict.fromkeys(_HOUSING.split(), True),
    **dict.fromkeys(_NOT_HOUSING.split(), False),
}


def register_words() -> dict[str, str]:
    return {
        "01": tr("Detached housing"),
        "02": tr("Multi-unit housing"),
        "03": tr("Neighbourhood shops and services, class 1"),
        "04": tr("Neighbourhood shops and services, class 2"),
        "05": tr("Culture and assembly"),
        "06": tr("Religious building"),
        "07": tr("Retail"),
        "08": tr("Transport"),
        "09": tr("Medical building"),
        "10": tr("Education and research"),
        "11": tr("Care of children or the old"),
        "12": tr("Youth training"),
        "13": tr("Sports"),
        "14": tr("Offices or officetels"),
        "15": tr("Lodging"),
        "16": tr("Entertainment"),
        "17": tr("Factory"),
        "18": tr("Warehouse"),
        "19": tr("Dangerous goods"),
        "20": tr("Parking and motor services"),
        "21": tr("Animals and plants"),
        "22": tr("Waste treatment"),
        "23": tr("Prison or military"),
        "24": tr("Broadcasting and communications"),
        "25": tr("Power station"),
        "26": tr("Cemetery building"),
        "27": tr("Tourism and rest areas"),
        "28": tr("Temporary building"),
        "29": tr("Funeral hall"),
        "30": tr("Recycling"),
    }

"""Other ways in which field sheets spell the choices. Width, case and kana make no difference."""

from kaiki.records.spelling import NO, UNKNOWN, YES
from kaiki.surveys.models import Condition, Mark, Sex, Zone
from kaiki.surveys.models.tagging import Trap

SEX = {
    Sex.FEMALE: ("f", "♀", "雌", "メス"),
    Sex.MALE: ("m", "♂", "雄", "オス"),
    Sex.UNKNOWN: ("u", *UNKNOWN),
}
CONDITION = {
    Condition.LIVE: ("l", "alive", "生", "生魚", "生体", "生存", "活魚"),
    Condition.CARCASS: ("c", "d", "dead", "死", "死骸", "死体", "死魚", "斃死", "へい死", "ホッチャレ"),
    Condition.UNKNOWN: ("u", *UNKNOWN),
}
MARK = {
    Mark.NONE: (*NO, "unmarked", "無標識", "未標識", "標識なし"),
    Mark.PUNCH: ("p", "opercular punch", "パンチ", "鰓蓋パンチ", "鰓蓋穿孔"),
    Mark.FIN_CLIP: ("f", "clip", "鰭切除", "鰭切り", "ひれ切り"),
    Mark.TAG: ("t", "タグ"),
    Mark.MARKED: (*YES, "標識", "標識あり", "標識魚"),
    Mark.UNREADABLE: ("unknown", *UNKNOWN),
}

ZONE = {
    Zone.FISHING_GROUND: ("ground", "漁場内"),
    Zone.LOCAL_RIVER: ("river", "地元", "河川"),
    Zone.ELSEWHERE: ("other", "他", "その他"),
}
TRAP = {Trap.INSHORE: ("陸",), Trap.OFFSHORE: ("沖",)}

# Column headings that a pasted table may have, besides the grid's own and the API's names.
HEADINGS = {
    "sex": ("性", "性別", "雌雄"),
    "count": ("n", "尾数", "個体数"),
    "condition": ("状態", "生死"),
    "mark": ("marked", "標識の有無"),
    "mark_position": ("position", "位置"),
    "tag_code": ("tag", "code", "tag no", "タグ番号", "標識No"),
    "distance": ("order", "release order", "放流順"),
    "weight": ("体重",),
    "place": ("再捕場所", "再捕地"),
    "fork_length": ("fl", "fork length", "尾叉長"),
    "poh_length": ("poh", "poh length", "POH長", "POHレングス"),
}

"""What the sources and localities are called."""

from taigilex.lexicon.entries import Credit
from taigilex.lexicon.schema import Source

CREDITS: dict[str, Credit] = {
    Source.USER: Credit("Your own words", "自訂詞", "", ""),
    Source.MOE: Credit(
        "MOE Dictionary of Frequently-Used Taiwan Taigi",
        "教育部臺灣台語常用詞辭典",
        "Ministry of Education, Taiwan",
        "CC BY-ND 3.0 TW",
    ),
    Source.CORE: Credit(
        "Taigilex core table (model-written)", "Taigilex 核心詞表（由模型編寫）", "Taigilex", "MIT"
    ),
    Source.PHRASEBOOK: Credit(
        "Taigilex phrasebook (model-written)", "Taigilex 常用語（由模型編寫）", "Taigilex", "MIT"
    ),
    Source.TAIHOA: Credit(
        "Taihoa dictionary",
        "台華線頂對照典",
        "Tēⁿ Liông-úi, Iûⁿ Ún-giân and volunteers, via ChhoeTaigi",
        "CC BY-SA 4.0",
    ),
    Source.TAIBUN: Credit("Taibun's word list", "Taibun 詞表", "Andrei Harbachov", "CC BY-SA 4.0"),
    Source.BASIC: Credit(
        "Basic Vocabulary of Spoken Taiwanese",
        "台灣白話基礎語句",
        "Ko Chek-hoàn and Tân Pang-tìn, via ChhoeTaigi",
        "CC BY-SA 4.0",
    ),
    Source.PLACES: Credit("Place names", "地名", "MozTW", "CC0 1.0"),
    Source.EMBREE: Credit(
        "Embree's dictionary",
        "Embree 台英辭典",
        "Bernard L. M. Embree, via ChhoeTaigi",
        "CC BY-NC-SA 3.0 TW",
    ),
    Source.MARYKNOLL: Credit(
        "Maryknoll dictionary",
        "Maryknoll 台英辭典",
        "Maryknoll, via ChhoeTaigi",
        "CC BY-NC-SA 3.0 TW",
    ),
    Source.SENSES: Credit(
        "Taigilex English senses (model-written)",
        "Taigilex 英文釋義（由模型編寫）",
        "Taigilex",
        "MIT",
    ),
    Source.CEDICT: Credit(
        "CC-CEDICT (English by way of Mandarin)",
        "CC-CEDICT（英文由華語轉譯）",
        "MDBG and contributors",
        "CC BY-SA 4.0",
    ),
    Source.ITAIGI: Credit("iTaigi", "iTaigi 愛台語", "iTaigi's contributors", "CC0 1.0"),
    Source.ICORPUS: Credit(
        "iCorpus news",
        "iCorpus 臺華平行新聞語料庫",
        "Academia Sinica, 何澤政, 薛丞宏",
        "CC BY-NC-SA 4.0",
    ),
}

LOCALITIES = {
    "鹿港偏泉腔": "Lukang (Quanzhou-leaning)",
    "三峽偏泉腔": "Sanxia (Quanzhou-leaning)",
    "臺北偏泉腔": "Taipei (Quanzhou-leaning)",
    "宜蘭偏漳腔": "Yilan (Zhangzhou-leaning)",
    "臺南混合腔": "Tainan (mixed)",
    "高雄混合腔": "Kaohsiung (mixed)",
    "金門偏泉腔": "Kinmen (Quanzhou-leaning)",
    "馬公偏泉腔": "Magong (Quanzhou-leaning)",
    "新竹偏泉腔": "Hsinchu (Quanzhou-leaning)",
    "臺中偏漳腔": "Taichung (Zhangzhou-leaning)",
}
"""The MOE's ten localities, in its order."""

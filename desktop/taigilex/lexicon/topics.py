"""Groups the phrasebook's and the MOE's topics for browsing, and names them in English."""

from collections.abc import Mapping

from taigilex.lexicon.entries import Topic

TOPIC_GROUPS = {
    "phrases": ("Everyday phrases (model-written)", "常用語（由模型編寫）"),
    "daily": ("Daily life", "日常生活"),
    "people": ("People and family", "人物與家庭"),
    "mind": ("Body and mind", "身心"),
    "nature": ("Nature", "自然"),
    "society": ("Work and society", "工作與社會"),
    "culture": ("Culture and belief", "文化與信仰"),
    "language": ("Kinds of word", "詞語類別"),
    "places": ("Places", "地名"),
    "stations": ("Stations", "車站"),
}

PHRASE_TOPICS = {
    "greetings": ("Greetings", "打招呼"),
    "courtesy": ("Thanks and apologies", "道謝與道歉"),
    "introductions": ("Meeting people", "認識朋友"),
    "conversation": ("Everyday talk", "日常對話"),
    "learning": ("Learning Taiwanese", "學台語"),
    "family": ("With the family", "和家人聊天"),
    "children": ("With children", "和孩子說話"),
    "home": ("At home", "在家裡"),
    "table": ("At the table", "餐桌上"),
    "restaurant": ("Eating out", "上館子"),
    "market": ("At the market", "買東西"),
    "clinic": ("At the clinic", "看醫生"),
    "directions": ("Asking the way", "問路"),
    "travel": ("Getting around", "搭車與住宿"),
    "classroom": ("In the classroom", "教室裡"),
    "work": ("At work", "上班"),
    "leisure": ("Free time", "空閒時"),
    "feelings": ("Saying how you feel", "表達心情"),
    "phone": ("On the phone", "打電話"),
    "time": ("Times and dates", "約時間"),
    "weather": ("About the weather", "聊天氣"),
    "festivals": ("Festivals and wishes", "過節與祝福"),
    "emergencies": ("Emergencies", "緊急狀況"),
}
"""Each file of the phrasebook, with its English name and its `Topic.name`."""

_TOPICS = {
    "phrases": {name: english for english, name in PHRASE_TOPICS.values()},
    "daily": {
        "食物、飲料、煙酒": "Food, drink and tobacco", "飲食行為": "Eating and cooking",
        "飲食物具": "Kitchen and table", "生活用品": "Household things", "衣帽鞋襪": "Clothes",
        "縫紉洗熨": "Sewing and laundry", "理容、化妝": "Grooming", "珠寶飾品": "Jewellery",
        "時間節令": "Time and seasons", "空間方位": "Space and direction",
        "建築物、結構": "Buildings", "居住環境": "Where people live",
        "房屋租賃、搬遷": "Renting and moving", "交通、運輸": "Transport",
        "道路、橋梁": "Roads and bridges", "旅運設施": "Travel facilities", "旅行": "Travel",
        "生活狀況": "Ways of living", "生活勞動": "Daily work", "廢棄物": "Waste",
    },
    "people": {
        "稱謂輩分": "Kin and forms of address", "宗族、家庭": "Family",
        "性別、婚姻": "Gender and marriage", "生養老死": "Birth, age and death",
        "泛稱": "Kinds of people", "地位、身世、背景": "Status and background",
        "人種、民族": "Peoples", "待人處事": "Dealing with people", "交際應酬": "Social life",
        "道德評價": "Moral judgement", "百家姓": "Surnames",
    },
    "mind": {
        "生理構造": "The body", "體態樣貌": "Looks", "肢體動作": "Movements",
        "感官動作": "The senses", "傷疾病痛": "Illness and injury", "醫療保健": "Medicine",
        "心理活動": "Thinking", "心理狀態": "Feelings", "反應、表情": "Reactions and expressions",
        "個性風格": "Character", "氣質態度": "Manner", "才智能力": "Ability",
    },
    "nature": {
        "自然現象": "Natural phenomena", "氣候溫度": "Weather", "節氣": "Solar terms",
        "天文": "The sky", "地理": "Land and water", "資源礦物": "Minerals", "災禍": "Disasters",
        "蔬果作物": "Fruit and crops", "花草樹木": "Flowers and trees",
        "植物形體、狀態": "Parts of plants", "獸類": "Mammals", "禽類": "Birds",
        "魚蝦海獸": "Water life", "昆蟲類": "Insects", "爬蟲、兩棲類": "Reptiles and amphibians",
        "其他動物": "Other animals", "動物形體、行為": "Animals' bodies and habits",
    },
    "society": {
        "教育、學術": "School and learning", "財務單位、活動": "Finance", "錢財資產": "Money",
        "商業": "Trade", "農林業": "Farming", "漁牧業": "Fishing and herding",
        "科技、工業": "Technology and industry", "生產工具": "Tools",
        "郵電、網路": "Post and internet",
        "服務業及其他": "Services", "軍公教業": "Public service", "組織團體": "Organisations",
        "國家、社會、民眾": "Nation and society", "政治": "Politics", "法律": "Law",
        "軍事": "The military", "外交": "Diplomacy",
    },
    "culture": {
        "休閒、娛樂": "Leisure", "體育、運動": "Sport", "戲劇、音樂": "Theatre and music",
        "文學、藝術": "Literature and art", "語言、文字、符號": "Language and writing",
        "婚喪喜慶": "Weddings and funerals", "神明、鬼怪、教派": "Gods and spirits",
        "神職、神巫、信徒": "Clergy and believers",
        "相關器具、活動": "Related objects and activities",
        "俗諺": "Proverbs",
    },
    "language": {
        "代名詞": "Pronouns", "疑問詞": "Question words", "數詞、量詞": "Numbers and classifiers",
        "副詞": "Adverbs", "連詞、介詞": "Conjunctions and prepositions",
        "助詞、嘆詞": "Particles and exclamations", "擬聲、擬態": "Sound and manner words",
        "一般動詞-行為動詞": "Verbs of action", "一般動詞-活動動詞": "Verbs of activity",
        "一般動詞-靜態動詞": "Verbs of state", "性質、程度": "Quality and degree",
        "形貌、體積": "Shape and size", "顏色、氣味": "Colour, smell and taste",
        "境況、狀態-擬人": "States of people", "境況、狀態-擬物": "States of things",
        "境況、狀態-擬事": "States of affairs", "事、物泛稱": "Things in general",
        "相關用語": "Related terms", "外來詞": "Loanwords", "詈語": "Abuse",
    },
    "places": {
        "臺北市": "Taipei", "新北市": "New Taipei", "基隆市": "Keelung", "桃園市": "Taoyuan",
        "新竹市": "Hsinchu City", "新竹縣": "Hsinchu County", "苗栗縣": "Miaoli",
        "臺中市": "Taichung", "彰化縣": "Changhua", "南投縣": "Nantou", "雲林縣": "Yunlin",
        "嘉義市": "Chiayi City", "嘉義縣": "Chiayi County",
        "臺南市": "Tainan", "高雄市": "Kaohsiung",
        "屏東縣": "Pingtung", "宜蘭縣": "Yilan", "花蓮縣": "Hualien", "臺東縣": "Taitung",
        "澎湖縣": "Penghu", "金門縣": "Kinmen", "連江縣": "Lienchiang", "舊地名": "Old place names",
        "山脈": "Mountains", "河川": "Rivers", "海港": "Harbours", "廟宇": "Temples",
        "文教處所": "Cultural sites", "其他": "Other places",
    },
}  # fmt: skip


def described(sizes: Mapping[str, int]) -> list[Topic]:
    """All that the table above leaves out are railway and metro lines, which keep their names."""
    topics = [
        Topic(name, sizes[name], english, group)
        for group, names in _TOPICS.items()
        for name, english in names.items()
        if name in sizes
    ]
    lines = sorted(sizes.keys() - {topic.name for topic in topics})
    return topics + [Topic(name, sizes[name], name, "stations") for name in lines]

PRAGMA application_id = 1413958744;
PRAGMA user_version = 2;
BEGIN TRANSACTION;
CREATE TABLE flashcards (
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, sentence TEXT, mode TEXT NOT NULL,
            state INTEGER NOT NULL, step INTEGER, stability REAL NOT NULL, difficulty REAL NOT NULL,
            due REAL NOT NULL, last_review REAL NOT NULL, PRIMARY KEY (han, reading, mode));
INSERT INTO "flashcards" VALUES('伊真好。','i1 tsin1 ho2.','他很好。','','{"input": "\u4ed6\u5f88\u597d\u3002", "language": "mandarin", "words": [{"source": "\u4ed6", "han": "\u4f0a", "syllables": [{"han": "\u4f0a", "citation": ["", "i", 1], "spoken": ["", "i", 1], "join": "", "sandhi": "citation", "reason": "chosen_citation", "ends_group": true, "pinned": "citation", "doubt": null, "given": false, "rival": null, "checked": false}], "kind": "word", "pos": "Nh", "spans": [[0, 1]], "alternatives": [["\u4ed6", ""]], "guess": false, "mandarin": "", "proper": false, "use": "", "english": ""}, {"source": "\u5f88", "han": "\u771f", "syllables": [{"han": "\u771f", "citation": ["ts", "in", 1], "spoken": ["ts", "in", 7], "join": "", "sandhi": "changed", "reason": "adverb", "ends_group": false, "pinned": null, "doubt": null, "given": false, "rival": null, "checked": false}], "kind": "word", "pos": "Dfa", "spans": [[1, 2]], "alternatives": [["\u8db3", "tsiok4"]], "guess": false, "mandarin": "", "proper": false, "use": "", "english": ""}, {"source": "\u597d", "han": "\u597d", "syllables": [{"han": "\u597d", "citation": ["h", "o", 2], "spoken": ["h", "o", 2], "join": "", "sandhi": "citation", "reason": "before_pause", "ends_group": true, "pinned": null, "doubt": null, "given": false, "rival": null, "checked": false}], "kind": "word", "pos": "VH", "spans": [[2, 3]], "alternatives": [["\u8db3", "tsiok4"]], "guess": false, "mandarin": "", "proper": false, "use": "", "english": ""}, {"source": "\u3002", "han": "\u3002", "syllables": [], "kind": "punctuation", "pos": "", "spans": [[3, 4]], "alternatives": [], "guess": false, "mandarin": "", "proper": false, "use": "", "english": ""}], "accent": "common", "mandarin": null, "examples": [], "starts_paragraph": true, "register": "colloquial", "role": "text", "starts_block": false, "gap_after": "sentence", "mismatches": []}','listen',2,NULL,8.2956,1.0,1799485200.0,1798794000.0);
CREATE TABLE history (id INTEGER PRIMARY KEY AUTOINCREMENT, query TEXT NOT NULL UNIQUE);
INSERT INTO "history" VALUES(1,'今天');
CREATE TABLE items (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            list_id INTEGER NOT NULL REFERENCES lists ON DELETE CASCADE,
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, sentence TEXT, UNIQUE (han, reading, list_id));
INSERT INTO "items" VALUES(1,1,'伊真好。','i1 tsin1 ho2.','他很好。','','{"input": "\u4ed6\u5f88\u597d\u3002", "language": "mandarin", "words": [{"source": "\u4ed6", "han": "\u4f0a", "syllables": [{"han": "\u4f0a", "citation": ["", "i", 1], "spoken": ["", "i", 1], "join": "", "sandhi": "citation", "reason": "chosen_citation", "ends_group": true, "pinned": "citation"}], "kind": "word", "pos": "Nh", "spans": [[0, 1]], "alternatives": [["\u4ed6", ""]], "guess": false, "mandarin": "", "proper": false}, {"source": "\u5f88", "han": "\u771f", "syllables": [{"han": "\u771f", "citation": ["ts", "in", 1], "spoken": ["ts", "in", 7], "join": "", "sandhi": "changed", "reason": "adverb", "ends_group": false, "pinned": null}], "kind": "word", "pos": "Dfa", "spans": [[1, 2]], "alternatives": [["\u8db3", "tsiok4"]], "guess": false, "mandarin": "", "proper": false}, {"source": "\u597d", "han": "\u597d", "syllables": [{"han": "\u597d", "citation": ["h", "o", 2], "spoken": ["h", "o", 2], "join": "", "sandhi": "citation", "reason": "before_pause", "ends_group": true, "pinned": null}], "kind": "word", "pos": "VH", "spans": [[2, 3]], "alternatives": [["\u8db3", "tsiok4"]], "guess": false, "mandarin": "", "proper": false}, {"source": "\u3002", "han": "\u3002", "syllables": [], "kind": "punctuation", "pos": "", "spans": [[3, 4]], "alternatives": [], "guess": false, "mandarin": "", "proper": false}], "accent": "common", "mandarin": null, "examples": [], "starts_paragraph": true, "register": "colloquial"}');
CREATE TABLE lists (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE);
INSERT INTO "lists" VALUES(1,'第一課');
CREATE TABLE own_words (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, correction INTEGER NOT NULL, UNIQUE (han, reading, mandarin));
INSERT INTO "own_words" VALUES(1,'阿狗','a1-kau2','小狗','',0);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('lists',1);
INSERT INTO "sqlite_sequence" VALUES('items',1);
INSERT INTO "sqlite_sequence" VALUES('own_words',1);
INSERT INTO "sqlite_sequence" VALUES('history',1);
COMMIT;

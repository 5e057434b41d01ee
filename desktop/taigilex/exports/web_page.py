"""A handout as a web page that speaks a word or a sentence when it is tapped."""

import base64
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path

import soundfile

from taigilex.exports.blocks import HEADINGS, Gatherer, HandoutBlock, HandoutColumn, HandoutNote
from taigilex.exports.formats import MOST_PAGE_SECONDS
from taigilex.exports.rows import CHARACTERS, Look, row_legend, shown_rows
from taigilex.exports.style import AddSentence, Style
from taigilex.exports.web_file import WEB_PARTS, WebBody, open_web_file
from taigilex.sentence import Role, Use
from taigilex.speech.audio import Audio
from taigilex.speech.filters import resample

_TAGS = {Role.TITLE: "h1", Role.HEADING: "h2"}
_LOOKS = {Look.PLAIN: "{}", Look.CHANGED: "<u>{}</u>", Look.CAUTION: "<small>{}</small>"}
_MP3_RATE = 16000
_HINT = "點語詞聽發音，點三角形聽整句。 Tap a word to hear it, or a triangle for its sentence."
_SILENT_FROM_HERE = (
    "以下沒有聲音，以免檔案太大。 From here on there is no sound, to keep the file small."
)


@contextmanager
def write_html(path: Path, style: Style) -> Iterator[AddSentence]:
    with open_web_file(path, style, "handout.css") as body:
        page = _SpeakingPage(body, style)
        gatherer = Gatherer(style, page.add)
        yield gatherer.add
        gatherer.finish()
        page.finish()
        body.title = gatherer.title


class _SpeakingPage:
    def __init__(self, body: WebBody, style: Style) -> None:
        self._body, self._style, self._rows = body, style, shown_rows(style)
        self._legend = dict.fromkeys(row_legend(style))
        self._clips = 0
        self._seconds = 0.0
        self._is_full = False
        first = "characters" if self._rows[0] == CHARACTERS else "letters"
        body.write(f'<body class="{first}"><main>\n')

    def add(self, block: HandoutBlock) -> None:
        self._legend |= dict.fromkeys(block.legend())
        if self._seconds >= MOST_PAGE_SECONDS and not self._is_full:
            self._is_full = True
            self._body.write(f'<p class="note">{_SILENT_FROM_HERE}</p>\n')
        clips = [self._clip(audio) for audio in block.sounds]
        last_of = {column.place[0]: column for column in block.columns()}

        def words(columns: Sequence[HandoutColumn]) -> str:
            markup = ""
            for column in columns:
                sentence = column.place[0]
                markup += self._word(column, clips[sentence], block.sounds[sentence])
                if clips[sentence] and column is last_of[sentence]:
                    name = "聽整句 Play the sentence"
                    markup += f'<button data-clip="{clips[sentence]}" aria-label="{name}"></button>'
            return markup

        tag = _TAGS.get(block.role, "p")
        lead = f'<span class="lead">{words(block.lead)}</span>' if block.lead else ""
        groups = "".join(f"<span>{words(group)}</span>" for group in block.groups)
        self._body.write(
            f'<div class="{block.role}{" apart" * block.starts_block}">{_note(block.above)}'
            f'<{tag} class="line">{self._labels(block)}{lead}<span class="words">{groups}</span>'
            f"</{tag}>{_note(block.below)}</div>\n"
        )

    def finish(self) -> None:
        self._body.write(f"</main><footer>{escape(' · '.join(self._legend))}</footer>\n")
        if self._clips:
            self._body.write(f"<header>{_HINT}</header>\n")
            script = (WEB_PARTS / "speaking.js").read_text("utf-8")
            self._body.write_unseen(f"<script>\n{script}</script>\n")

    def _labels(self, block: HandoutBlock) -> str:
        labels = "".join(f"<span>{row.labels(self._style)[0]}</span>" for row in self._rows)
        return "" if block.role in HEADINGS else f'<span class="labels">{labels}</span>'

    def _clip(self, audio: Audio | None) -> int:
        """Stores a sentence's sound and returns its number; 0 when it has none."""
        if audio is None or self._is_full:
            return 0
        self._seconds += audio.duration
        if not audio.times:
            return 0
        self._clips += 1
        self._body.write_unseen(
            f'<script type="audio/mpeg" id="clip{self._clips}">{_packed(audio)}</script>\n'
        )
        return self._clips

    def _word(self, column: HandoutColumn, clip: int, audio: Audio | None) -> str:
        first, *others = (
            "".join(_LOOKS[piece.look].format(escape(piece.text)) for piece in cell)
            for cell in column.cells
        )
        first = f"<sup>{first}</sup>" if column.word.use == Use.FOOTNOTE else first
        under = "".join(
            f'<span style="color:{row.ink}">{markup}</span>'
            for row, markup in zip(self._rows[1:], others, strict=True)
            if markup
        )
        times = [t for t in audio.times if t.word == column.place[1]] if audio and clip else []
        sound = ""
        if times:
            sound = f' data-clip="{clip}" data-at="{times[0].start:.2f} {times[-1].end:.2f}"'
            sound += ' tabindex="0" role="button"'
        return f"<ruby{sound}>{first}{f'<rt>{under}</rt>' if under else ''}</ruby>"


def _note(note: HandoutNote | None) -> str:
    if note is None:
        return ""
    return f'<p class="note" lang="zh-Hant-TW">{note.label}：{escape(note.text)}</p>'


def _packed(audio: Audio) -> str:
    """As MP3, which every phone decodes, in base 64 and without the pause that follows it."""
    samples = audio.samples[: round((audio.times[-1].end + 0.15) * audio.rate)]
    samples = resample(samples, audio.rate, _MP3_RATE).clip(-1, 1)
    packed = io.BytesIO()
    soundfile.write(packed, samples, _MP3_RATE, format="MP3", compression_level=0.6)
    return base64.b64encode(packed.getvalue()).decode("ascii")

"""Finding a tactic by its code, or by what a caller would say."""

import math
import re
import unicodedata

from fieldapp.packs import Item, Pack

_FILLER = re.compile(
    r"al?|del?|el|la|l[oa]s|en|una?|[yoeu]|con|por|para|que|se|es|ha|hay|an|the|of|[io]n|or|and|is|with"
)
_NEGATION = re.compile(r"\b(?:sin|no|ni|nadie|without|nobody) +")
_ENDING = re.compile(r"(?<=[a-z]{3})(?:[aeo]s?|s)$")
_SHORTEST_PREFIX = 4
_TITLE, _TEXT, _PREFIX_SHARE = 3, 1, 0.6


def _plain(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text)).lower()


def _bare(code: str) -> str:
    return re.sub("[^a-z0-9]", "", _plain(code))


def same_code(one: str, other: str) -> bool:
    return _bare(one) == _bare(other)


def by_code(pack: Pack, code: str) -> list[Item]:
    """The tactic with this code, whatever its case, accents or spaces; failing that, those that start with it."""
    wanted, tactics = _bare(code), pack.lists["tactics"].items
    exact = [tactic for tactic in tactics if same_code(tactic.id, code)]
    return exact or [tactic for tactic in tactics if wanted and _bare(tactic.id).startswith(wanted)]


def _stems(text: str) -> list[str]:
    # "Sin heridos" must not find "heridos", so a negation becomes part of the next word.
    words = re.findall("!?[a-z0-9]+", _NEGATION.sub("!", _plain(text).replace("/as", "")))
    return list(dict.fromkeys(_ENDING.sub("", word) for word in words if not _FILLER.fullmatch(word)))


def _weights(pack: Pack, tactic: Item) -> dict[str, int]:
    family = pack.lists["families"].item(tactic.group or "")
    texts = [text for text in (tactic.detail, family and family.text) if text]
    weak = [tactic.facts.get("also", ""), *(f"{text.es}, {text.en or ''}" for text in texts)]
    strong = [tactic.id, tactic.text.es, tactic.text.en or "", tactic.facts.get("words", "")]
    return dict.fromkeys(_stems(", ".join(weak)), _TEXT) | dict.fromkeys(_stems(", ".join(strong)), _TITLE)


def _match(stem: str, weights: dict[str, int]) -> float:
    def share(word: str) -> float:
        alike = min(len(word), len(stem)) >= _SHORTEST_PREFIX and (
            word.startswith(stem) or stem.startswith(word)
        )
        return 1 if word == stem else _PREFIX_SHARE if alike else 0

    return max((weight * share(word) for word, weight in weights.items()), default=0)


def search(pack: Pack, text: str) -> list[Item]:
    """Best first: codes, then words, of which the rarer count for more. Ties keep the document's order."""
    tactics = pack.lists["tactics"].items
    index = [_weights(pack, tactic) for tactic in tactics]
    scores = [0] * len(tactics)
    for stem in _stems(text):
        matches = [_match(stem, weights) for weights in index]
        rarity = math.log(1 + len(tactics) / max(1, sum(map(bool, matches))))
        scores = [
            score + math.floor(1000 * match * rarity) for score, match in zip(scores, matches, strict=True)
        ]
    ranked = sorted(zip(scores, tactics, strict=True), key=lambda pair: -pair[0])
    coded = by_code(pack, text)
    return coded + [tactic for score, tactic in ranked if score and tactic not in coded]

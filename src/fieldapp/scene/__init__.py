"""The domain, pure: event kinds, and the fold from a log to its state. No clock, disk or network."""

from fieldapp.scene.decisions import Decision
from fieldapp.scene.entries import Entry
from fieldapp.scene.events import ROLES, SERVICES, Event, Role, Service
from fieldapp.scene.kinds import InvalidData, all_kinds, check_data
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.sentences import Narrator, is_clinical, sentence
from fieldapp.scene.state import fold, state_of
from fieldapp.scene.summary import SUMMARY_KINDS, Summary, summarise, summary_of

__all__ = [
    "ROLES", "SERVICES", "SUMMARY_KINDS", "Decision", "Entry", "Event", "InvalidData", "Ledger", "Narrator", "Role",
    "Service", "Summary", "all_kinds", "check_data", "fold", "is_clinical", "sentence", "state_of", "summarise",
    "summary_of",
]  # fmt: skip

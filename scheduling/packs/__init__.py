"""Rule packs: the figures of one set of classification rules, read from TOML."""

from scheduling.packs.loading import MAX_PACK_BYTES, builtin_packs, builtin_sources, parse_pack
from scheduling.packs.model import Pack, Rule

__all__ = ["MAX_PACK_BYTES", "Pack", "Rule", "builtin_packs", "builtin_sources", "parse_pack"]

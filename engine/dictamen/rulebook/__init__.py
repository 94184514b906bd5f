"""Rule packs: loading them, evaluating their rules, and concluding."""

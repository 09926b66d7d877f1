def drawings_of(report, lang):
    return None

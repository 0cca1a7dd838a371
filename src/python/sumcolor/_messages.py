"""The library's messages name the program's flags. Here they become keywords."""
import re
import shlex

WORDS = {"format": r"[a-z]+-[a-z]+|[a-z]+[0-9]+|auto|dimacs|pace|csv|tsv|metis|matrix|groups|memberships|incidence"
                   "|json",
         "header": "yes|no", "color": "vertices|edges|distance-2|columns", "objective": "sum|colors|spread",
         "records": "rows|columns|blocks", "zeros": "keep|drop", "spellings": "merge|keep",
         "moves": "vertices|people",
         "columns": r"'[^']*'|[^\s,]+,[^\s,;]*[\w-]|[0-9]+-?[0-9]*"}
NUMBERS = "index skip skip-last vertices capacity max-colors clash same-day early sum colors alpha".split()
NUMBERS += ["exams-per-room", "max-per-day"]
TEXTS = "separator split ignore path".split()
TABLES = """weights sizes allowed forbidden slots relations also costs color-costs initial repair spread fill
            certificate state durations attributes rooms""".split()
VALUES = WORDS | dict.fromkeys(NUMBERS, "[0-9]+") | dict.fromkeys(TABLES, "input") | dict.fromkeys(
    TEXTS, r"'[^']*'|[\w.,/:-]+(?= --|   )")
FLAG = re.compile(rf"(?<![\w-])--({'|'.join(sorted(VALUES, key=len, reverse=True))})(?![\w-])")


def in_keywords(message: bytes) -> str:
    try:
        rest = message.decode()
    except UnicodeDecodeError:
        rest = message.decode("cp1252", errors="replace")
    text = ""
    while flag := FLAG.search(rest):
        name, text, rest = flag[1], text + rest[:flag.start()], rest[flag.end():]
        value = re.match(rf" ({VALUES[name]})(?![\w-])", rest)
        written = "True" if name in ("repair", "fill") else "" if not value else value[1] if name in NUMBERS else repr(
            shlex.split(value[1])[0] if value[1].startswith("'") else value[1])
        rest = rest[value.end():] if value else rest
        text += f"{name.replace('-', '_')}={written}{',' * rest.startswith(' --')}"
    return text + rest

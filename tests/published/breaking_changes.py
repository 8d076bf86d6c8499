"""What a client written against one OpenAPI schema would trip over in another."""

BRANCHES = ("allOf", "oneOf", "anyOf")


def breaking_changes(old, new):
    return list(Comparison(old, new).changes())


class Comparison:
    def __init__(self, old, new):
        self.old, self.new = old, new

    def changes(self):
        for path, operations in self.old["paths"].items():
            if path not in self.new["paths"]:
                yield f"{path}: path removed"
                continue
            for method, old in operations.items():
                if new := self.new["paths"][path].get(method):
                    yield from self.inputs(f"{method} {path}", old, new)
                    yield from self.answers(f"{method} {path}", old, new)
                else:
                    yield f"{method} {path}: method removed"

    def inputs(self, where, old, new):
        before, after = ({(each["in"], each["name"]): each for each in it.get("parameters", ())} for it in (old, new))
        for key in before.keys() - after.keys():
            yield f"{where} {key[1]}: parameter removed"
        for key, parameter in after.items():
            if parameter.get("required") and not before.get(key, {}).get("required"):
                yield f"{where} {key[1]}: newly required"
            if key in before:
                yield from self.values(f"{where} {key[1]}", before[key]["schema"], parameter["schema"], True)
        before, after = old.get("requestBody", {}), new.get("requestBody", {})
        if after.get("required") and not before.get("required"):
            yield f"{where} body: newly required"
        yield from self.bodies(f"{where} body", before, after, True)

    def answers(self, where, old, new):
        for status, answer in old["responses"].items():
            if status in new["responses"]:
                yield from self.bodies(f"{where} {status}", answer, new["responses"][status], False)
            else:
                yield f"{where} {status}: response removed"

    def bodies(self, where, old, new, is_input):
        for media_type, body in old.get("content", {}).items():
            if kept := new.get("content", {}).get(media_type):
                yield from self.values(where, body["schema"], kept["schema"], is_input)
            else:
                yield f"{where} {media_type}: media type removed"

    def values(self, where, old, new, is_input, within=()):
        if (reference := old.get("$ref")) and reference in within:
            return
        within = (*within, reference)
        old, new = flattened(old, self.old), flattened(new, self.new)
        if old["types"] != new["types"] or old.get("format") != new.get("format"):
            yield f"{where}: type changed"
            return
        accepted, given = (new, old) if is_input else (old, new)
        if given.get("nullable") and not accepted.get("nullable"):
            yield f"{where}: null changed"
        if new["enum"] and (old["enum"] - new["enum"] or (is_input and not old["enum"])):
            yield f"{where}: enum value removed"
        for name in set(accepted.get("required", ())) - set(given.get("required", ())):
            if is_input or name in new["properties"]:
                yield f"{where}.{name}: {'newly required' if is_input else 'no longer always given'}"
        for name, field in old["properties"].items():
            if name in new["properties"]:
                yield from self.values(f"{where}.{name}", field, new["properties"][name], is_input, within)
            else:
                yield f"{where}.{name}: field removed"
        for inner in ("items", "additionalProperties"):
            if isinstance(old.get(inner), dict) and isinstance(new.get(inner), dict):
                yield from self.values(f"{where}[]", old[inner], new[inner], is_input, within)


def flattened(schema, document):
    """With references followed and branches merged, so that renaming a component changes nothing."""
    if "$ref" in schema:
        return flattened(document["components"]["schemas"][schema["$ref"].rpartition("/")[2]], document)
    merged = {
        **schema,
        "types": {schema["type"]} if "type" in schema else set(),
        "enum": set(schema.get("enum", ())),
        "properties": schema.get("properties", {}),
    }
    for branch in (flattened(branch, document) for key in BRANCHES for branch in schema.get(key, ())):
        merged = branch | merged | {key: merged[key] | branch[key] for key in ("types", "enum", "properties")}
    return merged

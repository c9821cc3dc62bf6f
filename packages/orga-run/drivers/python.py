# Runs a Python block. src/runners/driven.ts describes the protocol.
def __orga():
    import ast, json, math, numbers, os, pprint, sys, traceback

    scope = sys.modules["__main__"].__dict__
    del scope["__orga"]

    def run(nodes, path):
        module = ast.fix_missing_locations(ast.Module(nodes, []))
        exec(compile(module, path, "exec"), scope)

    def is_module_level(node):
        return isinstance(node, ast.ImportFrom) and (
            node.module == "__future__" or node.names[0].name == "*"
        )

    def call(nodes, path, returns):
        # Wrapping the tree rather than the text keeps line numbers and multi-line strings.
        function = ast.parse("def main(): pass").body[0]
        function.body += [node for node in nodes if not is_module_level(node)]
        function.body += ast.parse("return " + returns).body if returns else []
        run([node for node in nodes if is_module_level(node)] + [function], path)
        return scope["main"]()

    def last_value(nodes, path):
        if not nodes or not isinstance(nodes[-1], ast.Expr):
            return run(nodes, path)
        run(nodes[:-1], path)
        return eval(compile(ast.Expression(nodes[-1].value), path, "eval"), scope)

    def is_row(value):
        return isinstance(value, (list, tuple))

    def data_of(value):
        if is_row(value):
            return [data_of(item) for item in value]
        if isinstance(value, numbers.Integral) and not isinstance(value, bool):
            return {"integer": str(int(value))}
        return value if isinstance(value, float) and math.isfinite(value) else str(value)

    def rows_of(value):
        if isinstance(value, dict):
            return list(value.items())
        if hasattr(value, "itertuples"):
            return [[value.index.name or "", *value.columns], None, *value.itertuples()]
        if hasattr(value, "to_frame"):
            return list(value.items())
        return value.tolist() if hasattr(value, "tolist") else value

    def save(value, results, path):
        output = pprint.pformat(value) if "pp" in results else str(value)
        if "table" in results or "vector" in results:
            value = rows_of(value)
        if is_row(value) and any(map(is_row, value)):
            data = [None if row is None else data_of(row) for row in value]
        else:
            data = data_of(value)
        with open(path, "w", encoding="utf-8") as file:
            json.dump({"output": output, "value": data}, file)

    def job(folder, in_session):
        path = os.path.join(folder, "block.py")
        with open(os.path.join(folder, "request.json"), encoding="utf-8") as file:
            request = json.load(file)
        with open(path, encoding="utf-8") as file:
            nodes = ast.parse(file.read(), path).body
        picture, wants_value = request.get("picture"), request["collects"] == "value"
        if picture:
            os.environ.setdefault("MPLBACKEND", "agg")
            if "matplotlib.pyplot" in sys.modules and not wants_value:
                sys.modules["matplotlib.pyplot"].close("all")
        exec(request.get("preamble", ""), scope)
        if wants_value and not in_session:
            value = call(nodes, path, request.get("returns"))
        else:
            value = last_value(nodes, path)
        pyplot = sys.modules.get("matplotlib.pyplot")
        if picture and hasattr(value, "savefig"):
            value.savefig(picture)
        elif picture and pyplot and pyplot.get_fignums():
            pyplot.savefig(picture)
        elif wants_value:
            save(value, request["results"], os.path.join(folder, "value"))

    def attempt(folder, in_session):
        try:
            job(folder, in_session)
            return 0
        except SystemExit as end:
            if not in_session:
                raise
            if not isinstance(end.code, (int, type(None))):
                print(end.code, file=sys.stderr)
                return 1
            return end.code or 0
        except Exception as error:
            # The frames before the block's first are the driver's.
            frame = error.__traceback__
            while frame and not frame.tb_frame.f_code.co_filename.endswith("block.py"):
                frame = frame.tb_next
            traceback.print_exception(type(error), error, frame)
            return 1

    # What a child process prints must stay in order with what the code does.
    sys.stdout.reconfigure(line_buffering=True)
    if len(sys.argv) > 1:
        sys.exit(attempt(sys.argv.pop(1), False))

    requests = os.fdopen(os.dup(0), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    outputs = [os.dup(1), os.dup(2)]
    for line in requests:
        mark, folder = line.rstrip("\n").split(" ", 1)
        status = attempt(folder, True)
        with open(os.path.join(folder, "status"), "w") as file:
            file.write(str(int(status)))
        for stream, output in zip([sys.__stdout__, sys.__stderr__], outputs):
            if not stream.closed:
                stream.flush()
            os.write(output, mark.encode())


__orga()

package dev.tamis.reader.mod;

import java.util.List;
import java.util.Map;

/** All that a model is read from: its file, its data files, and the values that override its parameters. */
record Script(String name, Source model, List<Source> data, Map<String, String> overrides) {}

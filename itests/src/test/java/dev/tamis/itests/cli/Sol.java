package dev.tamis.itests.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/** A {@code .sol} file, read by position as its clients read it. */
record Sol(double[] duals, double[] x, int code, Map<String, Map<Integer, Double>> suffixes) {
    static Sol read(Path file) throws IOException {
        Iterator<String> lines = Files.readAllLines(file).stream()
                .dropWhile(line -> !line.equals("Options"))
                .skip(1)
                .iterator();
        numbers(lines, Integer.parseInt(lines.next()));
        double[] counts = numbers(lines, 4);
        double[] duals = numbers(lines, (int) counts[1]);
        double[] x = numbers(lines, (int) counts[3]);
        int code = Integer.parseInt(lines.next().replace("objno 0 ", ""));
        Map<String, Map<Integer, Double>> suffixes = new HashMap<>();
        while (lines.hasNext()) {
            int count = Integer.parseInt(lines.next().split(" ", -1)[2]);
            Map<Integer, Double> values = new HashMap<>();
            suffixes.put(lines.next(), values);
            for (int entry = 0; entry < count; entry++) {
                String[] cells = lines.next().split(" ", -1);
                values.put(Integer.valueOf(cells[0]), Double.valueOf(cells[1]));
            }
        }
        return new Sol(duals, x, code, suffixes);
    }

    private static double[] numbers(Iterator<String> lines, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, index -> Double.parseDouble(lines.next()));
        return values;
    }
}

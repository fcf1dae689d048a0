package dev.tamis.reader.nl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Models for the tests, and the means to write them in binary. */
final class Samples {
    /**
     * With the volume v = r²h + 2r, maximise v − 3h + 10 subject to 1 ≤ log v ≤ 4 and r + 2h + 5 = 13. Every real number
     * outside an expression has a point, which is how {@link #binary} tells it from an integer.
     */
    static final String TANK = """
            g3 1 1 0\t# problem tank
             2 2 1 1 1\t# vars, constraints, objectives, ranges, eqns
             1 1
             0 0
             2 2 2
             0 0 0 1
             0 0 0 0 0
             4 2
             0 0
             1 0 0 0 0
            S4 1 scaling_factor
            1 0.25
            S1 1 scaling_factor
            0 8
            S6 1 scaling_factor
            0 0.5
            S4 2 ipopt_zL_in
            0 1.5
            1 0.5
            S4 1 ipopt_zU_in
            1 -2.0
            S0 1 priority
            0 7
            C1
            s5
            V2 1 0
            0 2.0
            o2
            o5
            v0
            n2.0
            v1
            C0
            o43
            v2
            O0 1
            o54
            3
            v2
            l4
            n6.0
            d1
            1 -0.75
            x2
            0 2.0
            1 3.0
            r
            0 1.0 4.0
            4 13.0
            b
            2 0.5
            1 9.0
            k1
            2
            J0 2
            0 0.0
            1 0.0
            J1 2
            0 1.0
            1 2.0
            G0 2
            0 0.0
            1 -3.00
            """;

    private Samples() {}

    /** A model of two free variables and one objective, whose lines are separated by spaces. */
    static String objective(String expression) {
        return "g3 0 1 0\n 2 0 1\n 0 1\n 0 0\n 0 2\n 0 0\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0\nO0 0\n"
                + expression.replace(' ', '\n') + "\nb\n3\n3\n";
    }

    static byte[] text(String model) {
        return model.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] binary(String model, ByteOrder order) {
        List<String> lines = new ArrayList<>(model.lines().toList());
        lines.set(0, "b" + lines.get(0).substring(1));
        lines.set(5, order.equals(ByteOrder.BIG_ENDIAN) ? " 0 0 2 1" : " 0 0 1 1");
        ByteBuffer bytes = ByteBuffer.allocate(8 * model.length()).order(order);
        bytes.put(text(String.join("\n", lines.subList(0, 10)) + "\n"));
        boolean inBounds = false;
        for (String line : lines.subList(10, lines.size())) {
            char key = line.charAt(0);
            inBounds = Character.isLetter(key) ? key == 'b' || key == 'r' : inBounds;
            boolean hasKey = Character.isLetter(key) || inBounds;
            if (hasKey) {
                bytes.put((byte) key);
            }
            for (String field : line.substring(hasKey ? 1 : 0).split(" ", -1)) {
                put(bytes, key, field);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static void put(ByteBuffer bytes, char key, String field) {
        if (field.isEmpty()) {
            return;
        }
        if (Character.isLetter(field.charAt(0))) {
            bytes.putInt(field.length()).put(text(field));
        } else if (key == 's') {
            bytes.putShort(Short.parseShort(field));
        } else if (field.contains(".")) {
            bytes.putDouble(Double.parseDouble(field));
        } else {
            bytes.putInt(Integer.parseInt(field));
        }
    }
}

package dev.tamis.reader.sif;

import static dev.tamis.reader.sif.Samples.CHAIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
    private static final String LOCATED = ".*model\\.SIF, line \\d+(, field \\d)?: [ -~]+";

    @TempDir
    Path folder;

    /** Each case starts on line 6, after the variable X and the group G. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            E|G|Y|1.0 > line 6, field 3: there is no variable named 'Y'
            E|G|X|1.0|X|1,5 > line 6, field 6: '1,5' is not a finite number
            E|G|X|1D999 > line 6, field 4: '1D999' is not a finite number
            Q|G > line 6, field 1: the code 'Q' has no meaning in GROUPS
            E| > line 6, field 2: a name is missing from columns 5 to 14
            XE|G(I) > line 6, field 2: the integer parameter 'I' has no value
            ZE|G|X||P > line 6, field 5: the real parameter 'P' has no value
            E|G|'SCALE'|0.0 > line 6, field 4: a group cannot be divided by the scale 0
            DE|G|G|1.0 > line 6, field 3: a group can combine only groups that were declared before it
            IE|I||1.5 > line 6, field 4: '1.5' is not an integer of 32 bits
            IE|I||99999;I*|I|I||I > line 7, field 2: the value of 'I' does not fit in an integer of 32 bits
            IE|I||0;ID|J|I|1 > line 7, field 3: division by 'I', which is 0
            RF|P|SQRT|-1.0 > line 6, field 3: SQRT(-1.0) is undefined
            RF|P|GAMMA|1.0 > line 6, field 3: 'GAMMA' is not one of the functions ABS, ARCCOS
            RF|P|LOG|0.0;ZE|G|X||P > line 7, field 5: the real parameter 'P' is -Infinity
            IE|0||0;DO|I|0||0;BOUNDS > line 7, field 1: this loop has no OD or ND card
            IE|0||0;DO|I|0||0;DI|I|0;ND > line 8, field 3: the increment is 0
            DI|I|1 > line 6, field 2: a DI card must directly follow the DO card of its index
            BOUND > line 6: 'BOUND' is not a section of the data part
            BOUNDS;BV|B|X > line 7, field 1: the code 'BV' has no meaning in BOUNDS
            RANGES;|R|H|1.0 > line 7, field 3: there is no group named 'H'
            E|G\tX > line 6: column 6 holds a tab
            E|\u00c9 > line 6: column 5 holds a character that is not printable ASCII
            ELEMENT USES;V|E|V||X > line 7, field 2: 'E' has no type yet
            ELEMENT TYPE;EV|T|V||V > line 7, field 5: the type 'T' already has a variable or parameter V
            ELEMENT TYPE;EV|T|V;ELEMENT USES;T|E|T;P|E|V|1.0 > line 10, field 3: the type 'T' has no parameter 'V'
            GROUP TYPE;GV|T|V;GROUP USES;T|G|T > line 7, field 2: the type 'T' is used, but no ELEMENTS or GROUPS part
            """)
    void namesTheLineAndFieldOfAFaultInTheData(String cards, String message) {
        assertThatThrownBy(() -> Samples.data(folder, "VARIABLES\n|X\nGROUPS\nE|G\n" + cards.replace(';', '\n') + "\n"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("model.SIF, " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            F|||(X + 1 > line 20, field 7: expected ')', but the expression ends
            F|||X +;F+|||* 2;F+|||+ 1 > line 21, field 7: expected a finite number, a name or '(', but found '*'
            F|||X) > line 20, field 7: expected an operator, but found ')'
            F|||X +;F+|||Y > line 21, field 7: Y has no value here
            F|||BESSEL(X) > line 20, field 7: BESSEL is not an intrinsic function
            F|||SIN(X, X) > line 20, field 7: SIN takes 1 argument, not 2
            F|||X + .TRUE. > line 20, field 7: a logical value stands where a number is needed
            A|YES||X .AND. X > line 20, field 7: a number stands where a logical value is needed
            A|YES||X > line 20, field 7: a logical temporary cannot take a number
            I|X|R|1.0 > line 20, field 2: X is not a logical temporary with a value
            R|U|X|1.0 > line 20, field 2: the type 'TYPE' has no internal variable U
            F+|||X > line 20, field 1: this card must follow the F card that it continues
            G|X||1.0 > line 19, field 2: the type 'TYPE' has no F card
            F|||X;T|TYPE > line 21, field 2: the type 'TYPE' is defined twice
            """)
    void namesTheLineAndFieldOfAFaultInAFunction(String cards, String message) {
        assertThatThrownBy(() -> Samples.read(folder, FortranTest.element(cards)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("model.SIF, " + message);
    }

    @Test
    void refusesAnElementThatLacksAVariable() {
        assertThatThrownBy(() -> Samples.read(folder, CHAIN.replace(Samples.cards("V|P|B||X2"), "")))
                .hasMessageEndingWith("line 40, field 2: 'P' is given nothing for B of its type 'PRODUCT'");
    }

    @Test
    void namesEveryExternalRoutineThatIsCalled() {
        String text = FortranTest.element("F|||FLOW(X) + DRAG(X, W)")
                        .replace(Samples.cards("I|K"), Samples.cards("F|FLOW\nF|DRAG\nF|IDLE\nR|W(8)"))
                + "      DOUBLE PRECISION FUNCTION FLOW( X )\n      END\n";
        assertThatThrownBy(() -> Samples.read(folder, text))
                .hasMessageEndingWith(
                        "line 16, field 2: the model calls external Fortran routines, which Tamis cannot run: FLOW, DRAG");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            M > 4 > there is no $-PARAMETER named M; the model has N, W
            1 > 4 > there is no $-PARAMETER named 1; the model has N, W
            N > 2.5 > line 4, field 4: the parameter N takes an integer of 32 bits, not '2.5'
            W > NaN > line 5, field 4: the parameter W takes a finite number, not 'NaN'
            N > 2000000000 > line 8, field 5: with this loop the file expands past the limit of 100,000,000 cards
            """)
    void refusesABadParameter(String name, String value, String message) {
        assertThatThrownBy(() -> Samples.read(folder, CHAIN.getBytes(UTF_8), Map.of(name, value)))
                .hasMessageEndingWith(message);
    }

    /** The loop's one card is a fault, so this message shows that the count came before any of it was run. */
    @ParameterizedTest
    @ValueSource(strings = {"N", "I", "TWICE"})
    void refusesNestedLoopsBeforeRunningThem(String innerEnd) {
        assertThatThrownBy(() -> Samples.data(
                        folder,
                        "IE|1||1\nIE|N||50000\nVARIABLES\nDO|I|1||N\nIM|TWICE|I|2\nDO|J|1||" + innerEnd
                                + "\nX|X(UNSET)\nND\n"))
                .hasMessageContaining("line 7, field 5: with this loop the file expands past the limit");
    }

    @Test
    void refusesALoopWhoseLengthComesFromAReal() {
        assertThatThrownBy(() -> Samples.data(folder, "IE|1||1\nRE|R||1.0D9\nIR|N|R\nDO|I|1||N\nND\n"))
                .hasMessageContaining("line 5, field 5: with this loop the file expands past the limit");
    }

    @Test
    void refusesNestingThatWouldExhaustTheStack() {
        assertThatThrownBy(() -> Samples.data(folder, "DO|I|1||1\n".repeat(10_000)))
                .hasMessageContaining("loops are nested more than 20 deep");
        assertThatThrownBy(() -> Samples.read(folder, FortranTest.element("F|||X*" + ";F+|||(-(-(-(-(-".repeat(2000))))
                .hasMessageContaining("nested more than 100 deep");
    }

    @Test
    void refusesWhatIsNoModel() {
        assertThatThrownBy(() -> Samples.read(folder, "")).hasMessageContaining("has no cards");
        assertThatThrownBy(() -> Samples.read(folder, "<html>")).hasMessageContaining("starts with a NAME card");
        assertThatThrownBy(() -> Samples.read(folder, "PK\3\4\0\0")).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> Samples.data(folder, "")).hasMessageContaining("has no variables");
        assertThatThrownBy(() -> new SifReader().read(folder, Map.of())).hasMessageContaining("a folder");
        assertThatThrownBy(() -> new SifReader().read(folder.resolve("absent.SIF"), Map.of()))
                .hasMessageContaining("no such file");
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < CHAIN.stripTrailing().length(); length += 3) {
            String cut = CHAIN.substring(0, length);
            assertThatThrownBy(() -> Samples.read(folder, cut), "cut at %d", length)
                    .isInstanceOf(ModelException.class)
                    .hasMessageMatching(LOCATED);
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(1);
        byte[] likely = "0123456789  \n-+*.(),$XZDOEIRATNV".getBytes(UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] damaged = CHAIN.getBytes(UTF_8);
            damaged[random.nextInt(damaged.length)] = likely[random.nextInt(likely.length)];
            try {
                Problem problem = Samples.read(folder, damaged, Map.of());
                assertThat(Samples.gradient(problem, problem.start().x())).hasSize(problem.variables());
            } catch (ModelException refusal) {
                assertThat(refusal).hasMessageMatching(LOCATED);
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 1400);
    }
}

package dev.tamis.reader.sif;

import dev.tamis.spi.reader.ModelReader;
import dev.tamis.testkit.contract.ModelReaderContract;

class SifReaderContractTest extends ModelReaderContract {
    @Override
    protected ModelReader component() {
        return new SifReader();
    }

    @Override
    protected String sample() {
        return """
                NAME          SAMPLE
                VARIABLES
                    X
                    Y
                GROUPS
                 N  OBJ
                 G  ABOVE     Y         1.0
                BOUNDS
                 UP B         X         4.0
                 FR B         Y
                START POINT
                    S         X         2.0
                    S         Y         3.0
                ELEMENT TYPE
                 EV PROD      U                        V
                 EV SQ        U
                ELEMENT USES
                 T  XY        PROD
                 V  XY        U                        X
                 V  XY        V                        Y
                 T  XX        SQ
                 V  XX        U                        X
                GROUP USES
                 E  OBJ       XY
                 E  ABOVE     XX
                ENDATA
                ELEMENTS      SAMPLE
                INDIVIDUALS
                 T  PROD
                 F                      U * V
                 G  U                   V
                 G  V                   U
                 H  U         V         1.0
                 T  SQ
                 F                      U * U
                 G  U                   2.0 * U
                 H  U         U         2.0
                ENDATA
                """;
    }
}

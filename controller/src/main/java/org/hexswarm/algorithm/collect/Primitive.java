package org.hexswarm.algorithm.collect;

/** The movements of one phase, in order. */
enum Primitive {
    OMP,
    PRP_1,
    PRP_2,
    PRP_3,
    PRP_4,
    PRP_5,
    PRP_6,
    SDP;

    Primitive next() {
        return this == SDP ? OMP : values()[ordinal() + 1];
    }

    boolean isRotation() {
        return this != OMP && this != SDP;
    }
}

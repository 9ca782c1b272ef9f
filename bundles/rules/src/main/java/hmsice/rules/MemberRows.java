package hmsice.rules;

/** The rows of one table of permissible stresses. */
sealed interface MemberRows permits PolarClassRows, BalticClassRows {
    Derivation plate();

    Derivation longitudinalBending();

    Derivation longitudinalShear();

    Derivation frameBending();

    Derivation frameShear();

    Derivation girderBending();

    Derivation girderShear();
}

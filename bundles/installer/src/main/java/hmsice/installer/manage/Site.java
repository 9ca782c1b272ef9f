package hmsice.installer.manage;

import hmsice.api.platform.Home;
import hmsice.installer.container.Container;
import hmsice.installer.trust.Licences;
import hmsice.installer.trust.Trust;
import java.time.InstantSource;

/** What every feature of one running home shares. */
record Site(
        Home home,
        Container container,
        Library library,
        Choices choices,
        Trust trust,
        Licences licences,
        Base base,
        Reporter reporter,
        InstantSource clock) {}

module consumer {
    requires org.corad.core;
    requires org.corad.kinetics;
    requires org.corad.reduced;
    requires org.slf4j;
}

module consumer {
    requires org.corad.core;
    requires org.corad.radiation;
    requires org.slf4j;
}

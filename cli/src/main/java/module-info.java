/** The lanewise command and its file formats. The module exports nothing. */
@SuppressWarnings("requires-automatic") // XChart and Batik have no module descriptors.
module dev.lanewise.cli {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires dev.lanewise.api;
  requires info.picocli;
  requires java.desktop;
  requires java.management;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.knowm.xchart;

  opens dev.lanewise.cli to
      info.picocli;
}

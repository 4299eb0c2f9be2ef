package org.detlab.descriptors;

import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.AnalyzerPlugin;
import java.io.InputStream;

/**
 * Joins the descriptors that bnd generates, one for each component, into one for the bundle. Declarative Services sets up a
 * new XML parser for each file, and detlab has some two hundred components.
 */
public final class OneDescriptor implements AnalyzerPlugin {
    private static final String JOINED = "OSGI-INF/components.xml";

    @Override
    public boolean analyzeJar(Analyzer analyzer) throws Exception {
        String header = analyzer.getProperty(Constants.SERVICE_COMPONENT, "");
        if (header.isEmpty()) {
            return false;
        }
        Jar jar = analyzer.getJar();
        var joined = new StringBuilder("<components>");
        for (String path : header.split(",", -1)) {
            try (InputStream descriptor = jar.remove(path).openInputStream()) {
                joined.append(new String(descriptor.readAllBytes(), UTF_8).replaceFirst("^<\\?xml.*?\\?>", ""));
            }
        }
        jar.putResource(
                JOINED, new EmbeddedResource(joined.append("</components>\n").toString(), 0));
        analyzer.setProperty(Constants.SERVICE_COMPONENT, JOINED);
        return false;
    }

    /** After the plug-in that generates them. */
    @Override
    public int ordering() {
        return Integer.MAX_VALUE;
    }
}

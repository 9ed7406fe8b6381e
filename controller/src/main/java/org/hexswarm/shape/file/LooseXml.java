package org.hexswarm.shape.file;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens XML of the kind that VisibleSim's parser lets pass, by mending it first. Lines keep their numbers. */
final class LooseXml {
    /** Comments may hold "--", and the declaration may come late or name an encoding that has been dealt with. */
    private static final Pattern IGNORED = Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z)");

    private static final Pattern ATTRIBUTE_VALUE = Pattern.compile("=(\\s*+)(\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>/]++)");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w++;)");

    private LooseXml() {}

    /** The parser reads no DTD, so it knows no entity and loads nothing. */
    static XMLStreamReader open(Reader text, Draft draft) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return factory.createXMLStreamReader(new StringReader(mend(all(text, draft))));
    }

    private static CharSequence all(Reader text, Draft draft) throws IOException {
        StringBuilder all = new StringBuilder();
        char[] buffer = new char[1 << 13];
        for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
            if (all.length() + count > FileLimits.HELD_CHARACTERS) {
                throw draft.tooLargeToHold("XML");
            }
            all.append(buffer, 0, count);
        }
        return all;
    }

    private static String mend(CharSequence xml) {
        String mended =
                IGNORED.matcher(xml).replaceAll(ignored -> ignored.group().replaceAll("[^\\r\\n]+", ""));
        mended = ATTRIBUTE_VALUE.matcher(mended).replaceAll(LooseXml::quoted);
        return BARE_AMPERSAND.matcher(mended).replaceAll("&amp;");
    }

    /** With a space after it, which the next attribute may lack. */
    private static String quoted(MatchResult attribute) {
        String value = attribute.group(2);
        boolean hasQuotes = value.startsWith("\"") || value.startsWith("'");
        return Matcher.quoteReplacement("=" + attribute.group(1) + (hasQuotes ? value : '"' + value + '"') + " ");
    }
}

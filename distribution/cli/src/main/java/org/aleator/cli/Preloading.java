package org.aleator.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Readies, on another core while the framework starts, the parts of the JDK that every command
 * needs.
 */
final class Preloading implements Runnable {
  private Preloading() {}

  static void begin() {
    // Declarative Services would otherwise search the class path for a parser at each component.
    System.getProperties()
        .putIfAbsent(
            SAXParserFactory.class.getName(),
            "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
    Thread thread = new Thread(new Preloading(), "aleator-preloading");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  @SuppressWarnings(
      "ReturnValueIgnored") // The calls are made for the classes and tables that they load.
  public void run() {
    try {
      SAXParserFactory.newInstance()
          .newSAXParser()
          .parse(new ByteArrayInputStream(new byte[] {'<', 'a', '/', '>'}), new DefaultHandler());
      ZoneId.systemDefault().getRules();
      URLConnection.guessContentTypeFromName("component.xml");
      MessageDigest.getInstance("SHA-256").digest();
    } catch (IOException
        | NoSuchAlgorithmException
        | ParserConfigurationException
        | SAXException e) {
      throw new IllegalStateException("The JDK lacks a part that Aleator needs", e);
    }
  }
}

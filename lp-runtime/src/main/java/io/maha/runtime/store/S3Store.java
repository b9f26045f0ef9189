package io.maha.runtime.store;

import com.github.davidmoten.aws.lw.client.Client;
import com.github.davidmoten.aws.lw.client.HttpMethod;
import com.github.davidmoten.aws.lw.client.Request;
import com.github.davidmoten.aws.lw.client.ResponseInputStream;
import com.github.davidmoten.aws.lw.client.xml.XmlElement;
import com.github.davidmoten.aws.lw.client.xml.builder.Xml;
import io.maha.control.StoreLocation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Blobs as the objects under one prefix of an S3-compatible bucket. It talks only to the endpoint
 * that it is given, with the keys that it is given.
 */
final class S3Store extends RemoteStore {
  private static final int LEAST_PART_BYTES = 5 << 20;

  /** Parts double this often, so that S3's 10,000 of them hold about 300 GiB. */
  private static final int PARTS_PER_SIZE = 2_000;

  private final Http http;
  private final Client s3;
  private final String bucket;
  private final String prefix;

  S3Store(
      StoreLocation.S3 location, String accessKeyId, String secretAccessKey, Duration deadline) {
    super(base(location.endpoint()) + location.bucket() + "/" + folder(location.prefix()));
    this.http = new Http(deadline);
    this.bucket = location.bucket();
    this.prefix = folder(location.prefix()).isEmpty() ? "" : folder(location.prefix()) + "/";
    this.s3 =
        Client.s3()
            .region(location.region())
            .accessKey(accessKeyId)
            .secretKey(secretAccessKey)
            .baseUrlFactory((service, region) -> base(location.endpoint()))
            .httpClient(
                (url, method, headers, body, connect, read) -> send(url, method, headers, body))
            .retryCondition(response -> false)
            .retryException(fault -> false)
            .build();
  }

  /** The signature covers the Host header, from which the JDK leaves a default port out. */
  private static String base(URI endpoint) {
    String defaultPort = "https".equals(endpoint.getScheme()) ? ":443$" : ":80$";
    return endpoint.getScheme()
        + "://"
        + endpoint.getRawAuthority().replaceAll(defaultPort, "")
        + "/";
  }

  private static String folder(String prefix) {
    return prefix.replaceAll("/+", "/").replaceAll("^/|/$", "");
  }

  @Override
  PartsOutput.Upload upload(String name) {
    return new ObjectUpload(name);
  }

  @Override
  Http.Answer get(String name, Map<String, String> headers) throws IOException {
    Request request = object(name, HttpMethod.GET);
    headers.forEach(request::header);
    return call(request);
  }

  @Override
  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    String token = null;
    do {
      Request request = s3.path(bucket).query("list-type", "2").query("prefix", prefix);
      XmlElement page =
          xml(call(token == null ? request : request.query("continuation-token", token)));
      for (XmlElement object : page.childrenWithName("Contents")) {
        names.add(text(object, "Key").substring(prefix.length()));
      }
      token = text(page, "IsTruncated").equals("true") ? text(page, "NextContinuationToken") : null;
    } while (token != null);
    return names;
  }

  @Override
  void remove(String name) throws IOException {
    Http.Answer answer = call(object(name, HttpMethod.DELETE));
    if (answer.status != 404) {
      answer.successful();
    }
  }

  private Request object(String name, HttpMethod method) {
    return s3.path(bucket, prefix + name).method(method);
  }

  private ResponseInputStream send(
      URL url, String method, Map<String, String> signed, byte @Nullable [] body)
      throws IOException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(signed);
    // The JDK's client sets these two itself.
    headers.remove("Host");
    headers.remove("Content-Length");
    Http.Answer answer =
        http.send(
            method,
            URI.create(url.toString()),
            headers,
            Objects.requireNonNullElse(body, Http.NO_BODY));
    return new ResponseInputStream(
        () -> {}, answer.status, answer.headers.map(), new ByteArrayInputStream(answer.body));
  }

  private static Http.Answer call(Request request) throws IOException {
    try (ResponseInputStream response = request.responseInputStream()) {
      HttpHeaders headers = HttpHeaders.of(response.headers(), (name, value) -> true);
      return new Http.Answer(response.statusCode(), headers, response.readAllBytes());
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  private static XmlElement xml(Http.Answer answer) throws IOException {
    XmlElement root;
    try {
      root = XmlElement.parse(answer.successful().text());
    } catch (RuntimeException e) {
      throw new IOException("the server's answer is not S3's XML", e);
    }
    // Completing an upload can fail after its status of 200 has been sent.
    if (root.name().equals("Error")) {
      throw new IOException("the server answered " + text(root, "Code"));
    }
    return root;
  }

  private static String text(XmlElement parent, String name) throws IOException {
    List<XmlElement> found = parent.childrenWithName(name);
    if (found.isEmpty()) {
      throw new IOException("the server's answer has no " + name);
    }
    return found.get(0).content();
  }

  /** One request for a blob of one part, and a multipart upload for a larger one. */
  private final class ObjectUpload implements PartsOutput.Upload {
    private final String name;
    private final List<String> tags = new ArrayList<>();
    private @Nullable String id;

    ObjectUpload(String name) {
      this.name = name;
    }

    @Override
    public int partBytes() {
      return LEAST_PART_BYTES << (tags.size() / PARTS_PER_SIZE);
    }

    @Override
    public void send(byte[] part, boolean last) throws IOException {
      if (id == null && last) {
        call(object(name, HttpMethod.PUT).requestBody(part)).successful();
        return;
      }
      if (id == null) {
        id = text(xml(call(object(name, HttpMethod.POST).query("uploads"))), "UploadId");
      }
      Request request =
          object(name, HttpMethod.PUT)
              .query("partNumber", Integer.toString(tags.size() + 1))
              .query("uploadId", id)
              .requestBody(part);
      tags.add(call(request).successful().headers.firstValue("ETag").orElse(""));
      if (last) {
        complete();
      }
    }

    private void complete() throws IOException {
      Xml parts = Xml.create("CompleteMultipartUpload");
      for (int i = 0; i < tags.size(); i++) {
        Xml part = parts.element("Part");
        part.element("PartNumber").content(Integer.toString(i + 1));
        part.element("ETag").content(tags.get(i));
      }
      xml(
          call(
              object(name, HttpMethod.POST)
                  .query("uploadId", id)
                  .header("Content-Type", "application/xml")
                  .requestBody(parts.toString())));
    }

    @Override
    public void abort() throws IOException {
      if (id != null) {
        call(object(name, HttpMethod.DELETE).query("uploadId", id)).successful();
      }
    }
  }
}

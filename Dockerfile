# Any image with python3 (3.11 or later) and its venv module will do as the base.
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
# For a build with no network, set these to a mounted folder of wheels and to 1.
ARG PIP_FIND_LINKS
ARG PIP_NO_INDEX
WORKDIR /source
COPY requirements/run.txt requirements/
RUN python3 -m venv /opt/girderwise \
    && /opt/girderwise/bin/pip install --no-cache-dir -r requirements/run.txt
COPY . .
RUN /opt/girderwise/bin/pip install --no-cache-dir --no-deps .

FROM ${BASE}
COPY --from=build /opt/girderwise /opt/girderwise
ENV PATH=/opt/girderwise/bin:/usr/local/bin:/usr/bin:/bin \
    PYTHONUNBUFFERED=1
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
    CMD ["python3", "-c", "import http.client as h, sys; c = h.HTTPConnection('127.0.0.1', 8000, timeout=4); c.request('GET', '/healthz'); sys.exit(c.getresponse().status != 200)"]
CMD ["girderwise", "serve", "--host", "0.0.0.0", "--port", "8000"]

FROM python:3.13-slim

ENV PIP_NO_CACHE_DIR=1 PIP_ROOT_USER_ACTION=ignore KAIKI_DATA_DIR=/data

WORKDIR /source
COPY requirements.txt ./
RUN pip install --no-deps --requirement requirements.txt
COPY . ./
RUN pip install --no-deps . \
    && useradd --uid 10001 --create-home kaiki \
    && install --directory --owner kaiki --group kaiki --mode 0700 /data

USER kaiki
WORKDIR /data
VOLUME /data
EXPOSE 8000

HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
    CMD ["python", "-c", "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/healthz', timeout=4)"]
CMD ["kaiki", "serve", "--host", "0.0.0.0", "--port", "8000"]

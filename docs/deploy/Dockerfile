# From the project's root:
#   docker build -f docs/deploy/Dockerfile -t bilance .
#   docker run --init -e BILANCE_TOKEN -v bilance:/data bilance
FROM python:3.12 AS build
COPY pyproject.toml README.md /source/
COPY bot /source/bot
COPY engine /source/engine
COPY rules /source/rules
COPY storage /source/storage
RUN python -m venv /opt/bilance && /opt/bilance/bin/pip install --no-cache-dir /source
# The question classifiers are fitted once, here rather than at every first start.
RUN /opt/bilance/bin/python -c "from bot.asking.understand import warm_up; warm_up()"

FROM python:3.12-slim
RUN useradd --create-home bilance && install -d -o bilance -m 700 /data
COPY --from=build /opt/bilance /opt/bilance
USER bilance
ENV BILANCE_DATA=/data PATH=/opt/bilance/bin:$PATH
VOLUME /data
CMD ["bilance", "run"]

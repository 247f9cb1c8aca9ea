#define _POSIX_C_SOURCE 200809L  // NOLINT(bugprone-reserved-identifier)
#include "reference.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char PRELUDE[] =
    "#include <stdio.h>\n"
    "#include \"arithmetic.h\"\n"
    "#include \"traffic.h\"\n"
    "typedef signed char s8;\n"
    "typedef unsigned char u8;\n"
    "static Traffic traffic;\n"
    "static u8 GET(u8 unit, u8 at) { return traffic_read(&traffic, unit, at); }\n"
    "static void PUT(u8 unit, u8 at, u8 value) { traffic_write(&traffic, unit, at, value); }\n"
    "static void run(int (*program)(void), int stream) {\n"
    "  traffic = stream;\n"
    "  u8 result = program();\n"
    "  traffic_add(&traffic, result);\n"
    "  fwrite(&traffic, sizeof traffic, 1, stdout);\n"
    "}\n";

static void require(bool holds, const char *what) {
  if (holds) return;
  fprintf(stderr, "The reference failed: %s\n", what);
  exit(2);
}

static void compile(const Recipe *recipes, int count, const char *flags, const char *executable) {
  SynBuffer source = {0};
  syn_buffer_printf(&source, "%s", PRELUDE);
  for (int i = 0; i < count; i++) write_program(recipes[i], FOR_REFERENCE, i, &source);
  syn_buffer_printf(&source, "int main(int count, char **arguments) {\n");
  for (int i = 0; i < count; i++)
    syn_buffer_printf(&source, "run(main_%d, *arguments[1] - '0');\n", i);
  syn_buffer_printf(&source, "}\n");

  SynBuffer command = {0};
  syn_buffer_printf(&command, "cc -std=c99 -w -pipe %s -I'%s/tests/differential' -x c - -o '%s'",
                    flags, PROJECT_ROOT, executable);
  FILE *compiler = popen(syn_buffer_text(&command), "w");
  require(compiler && !source.failed, "it could not be started");
  fwrite(source.data, 1, source.length, compiler);
  require(pclose(compiler) == 0, syn_buffer_text(&command));
  syn_buffer_free(&command);
  syn_buffer_free(&source);
}

void run_reference(const Recipe *recipes, int count, const char *flags, Answers *answers) {
  char executable[] = "/tmp/synthetica-reference-XXXXXX";
  int file = mkstemp(executable);
  require(file >= 0 && close(file) == 0, "no temporary file could be made");
  compile(recipes, count, flags, executable);
  // A process for each stream, so that the statics start afresh.
  for (int stream = 0; stream < STREAM_COUNT; stream++) {
    char command[64];
    snprintf(command, sizeof command, "%s %d", executable, stream);
    FILE *output = popen(command, "r");
    require(output, command);
    for (int i = 0; i < count; i++)
      require(fread(&answers[i].streams[stream], sizeof(Traffic), 1, output) == 1, command);
    require(pclose(output) == 0, command);
  }
  remove(executable);
}

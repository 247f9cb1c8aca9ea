// The driver: C → front.h → ir.h → back.h → assembly text → the assembler → bytes.
#include <stdio.h>
#include <string.h>

#include "asm/settings.h"
#include "cc/back.h"
#include "cc/front.h"
#include "cc/lines.h"
#include "synthetica/cc.h"
#include "text/diagnostics.h"
#include "text/sort.h"

static void translate(CcTranslation *job, const char *source, size_t length,
                      bool invisible_is_space) {
  *job = (CcTranslation){.result = {.source = source, .source_length = length},
                         .invisible_is_space = invisible_is_space};
  if (!cc_program_init(&job->program)) {
    job->result.out_of_memory = true;
  } else if (length > SYN_MAX_SOURCE) {
    job->result.source_length = 0;
    syn_error(&job->result, (SynRange){0, 0}, "source-too-large", "%d", SYN_MAX_SOURCE);
  } else {
    job->lines = cc_line_starts(source, length);
    job->result.out_of_memory = job->lines.failed;
    cc_read_program(job);
  }
}

static void free_workings(CcTranslation *job) {
  cc_program_free(&job->program);
  syn_buffer_free(&job->lines);
  syn_buffer_free(&job->header);
}

// An invisible character may have strayed into a word, or be the only gap between two. The reading
// with fewer errors wins.
static void translate_best(CcTranslation *job, const char *source, size_t length) {
  translate(job, source, length, false);
  if (!job->met_invisible || syn_assembly_ok(&job->result)) return;
  CcTranslation other;
  translate(&other, source, length, true);
  bool is_better = other.result.counts[SYN_ERROR] < job->result.counts[SYN_ERROR];
  CcTranslation *worse = is_better ? job : &other;
  free_workings(worse);
  syn_assembly_free(&worse->result);
  if (is_better) *job = other;
}

// Code of organism.h is put at the line that included it, and code that has no C at main.
static SynRange range_of(const CcTranslation *job, CcOrigin origin) {
  if (origin.start == origin.end) origin = cc_function(&job->program, job->program.main)->origin;
  if (origin.file == CC_FILE_HEADER) return job->include;
  return (SynRange){(uint32_t)origin.start, (uint32_t)origin.end};
}

static SynRange range_of_line(const CcTranslation *job, const CcOutput *output, uint32_t line) {
  bool is_known = line >= 1 && line <= SYN_COUNT(&output->origins, CcOrigin);
  return range_of(job, is_known ? SYN_ITEMS(&output->origins, CcOrigin)[line - 1] : (CcOrigin){0});
}

static SynQuote quote(const char *text) {
  return syn_quote(&(SynAssembly){.source = text}, (SynRange){0, (uint32_t)strlen(text)});
}

static void keep_parts(const CcTranslation *job, const CcOutput *output, SynBuffer *parts) {
  static const char *const kinds[] = {"function", "routine", "variable", "other"};
  for (size_t i = 0; i < SYN_COUNT(&output->parts, CcPart); i++) {
    const CcPart *part = &SYN_ITEMS(&output->parts, CcPart)[i];
    SynProgramPart kept = {kinds[part->kind], .bytes = part->bytes};
    if (part->kind != CC_PART_OTHER) kept.range = range_of(job, part->origin);
    snprintf(kept.name, sizeof kept.name, "%s", quote(part->name).text);
    SYN_PUSH(parts, kept);
  }
}

// After the three figures come as many parts as fit, each as "kind name bytes".
static void report_too_large(CcTranslation *job, const CcOutput *output, const SynBuffer *parts) {
  char list[sizeof((SynDiagnostic){0}).args - 32] = "";
  size_t length = 0;
  for (size_t i = 0; i < SYN_COUNT(parts, SynProgramPart); i++) {
    const SynProgramPart *part = &SYN_ITEMS(parts, SynProgramPart)[i];
    size_t room = sizeof list - length;
    size_t added =
        (size_t)snprintf(list + length, room, "\t%c %s %d", part->kind[0], part->name, part->bytes);
    if (added >= room) break;
    length += added;
  }
  list[length] = 0;
  syn_error(&job->result, range_of(job, (CcOrigin){0}), "too-large", "%d\t%d\t%d%s", output->needed,
            output->available, output->needed - output->available, list);
}

// The assembler's complaints can only be about the user's own `asm`, and keep their codes.
static void adopt_diagnostics(CcTranslation *job, const CcOutput *output,
                              const SynAssembly *assembled) {
  SynBuffer lines = cc_line_starts(assembled->source, assembled->source_length);
  for (size_t i = 0; i < SYN_COUNT(&assembled->diagnostics, SynDiagnostic); i++) {
    const SynDiagnostic *found = &SYN_ITEMS(&assembled->diagnostics, SynDiagnostic)[i];
    SynRange range = range_of_line(job, output, cc_line_at(&lines, found->range.from));
    const char *text = job->result.source + range.from;
    bool is_in_asm =
        range.to - range.from > 5 && (!memcmp(text, "asm", 3) || !memcmp(text, "__asm", 5));
    if (found->severity == SYN_WARNING && !is_in_asm) continue;
    (found->severity == SYN_ERROR ? syn_error : syn_warning)(
        &job->result, range, "in-asm", "%s%s%s", found->code, found->args[0] ? "\t" : "",
        found->args);
  }
  syn_buffer_free(&lines);
}

// A function's label is its name, perhaps with underscores added.
static void find_address(const SynAssembly *assembled, const char *source,
                         SynDefinition *function) {
  size_t length = function->range.to - function->range.from;
  for (size_t i = 0; i < SYN_COUNT(&assembled->definitions, SynDefinition); i++) {
    const SynDefinition *label = &SYN_ITEMS(&assembled->definitions, SynDefinition)[i];
    const char *name = assembled->source + label->range.from;
    size_t name_length = label->range.to - label->range.from;
    if (!label->is_label || name_length < length) continue;
    if (memcmp(name, source + function->range.from, length) != 0) continue;
    if (length + strspn(name + length, "_") != name_length) continue;
    function->value = label->value;
    if (name_length == length) return;
  }
}

static void assemble(CcTranslation *job, const CcOutput *output) {
  SynAssembly *result = &job->result;
  SynAssembly assembled = syn_assemble(&syn_synthetica_language, syn_buffer_text(&output->assembly),
                                       output->assembly.length);
  adopt_diagnostics(job, output, &assembled);
  for (size_t i = 0; i < SYN_COUNT(&assembled.spans, SynSpan); i++) {
    SynSpan span = SYN_ITEMS(&assembled.spans, SynSpan)[i];
    span.range = range_of_line(job, output, span.line);
    span.line = cc_line_at(&job->lines, span.range.from);
    SYN_PUSH(&result->spans, span);
  }
  for (size_t i = 0; i < SYN_COUNT(&result->definitions, SynDefinition); i++) {
    SynDefinition *definition = &SYN_ITEMS(&result->definitions, SynDefinition)[i];
    if (definition->is_label) find_address(&assembled, result->source, definition);
  }
  SynImage settings_only = result->image;
  result->image = assembled.image;
  assembled.image = settings_only;
  result->used = assembled.used;
  result->out_of_memory |= assembled.out_of_memory;
  syn_assembly_free(&assembled);
}

static void generate(CcTranslation *job, SynCompilerEffort effort, SynCompilation *compiled) {
  static const CcEffort efforts[] = {CC_DONT_OPTIMISE, CC_OPTIMISE, CC_KEEP_CALLS};
  CcOutput output = {0};
  CcOutcome outcome = cc_generate(&job->program, efforts[effort], &output);
  keep_parts(job, &output, &compiled->parts);
  if (outcome == CC_GENERATED) {
    assemble(job, &output);
    syn_buffer_append(&compiled->assembly, output.assembly.data, output.assembly.length);
    if (syn_assembly_ok(&job->result)) {
      syn_buffer_append(&compiled->debug, output.debug.data, output.debug.length);
    }
  } else if (outcome == CC_TOO_LARGE) {
    job->result.used = (uint32_t)output.needed;
    report_too_large(job, &output, &compiled->parts);
  } else if (outcome == CC_FAR_TOO_LARGE) {
    syn_error(&job->result, range_of(job, (CcOrigin){0}), "far-too-large", NULL);
  }
  job->result.out_of_memory |= outcome == CC_OUT_OF_MEMORY || compiled->parts.failed ||
                               compiled->assembly.failed || compiled->debug.failed;
  cc_output_free(&output);
}

static uint64_t diagnostic_order(const void *item) {
  return ((const SynDiagnostic *)item)->range.from;
}

static uint64_t use_order(const void *item) {
  const SynUse *use = item;
  return (uint64_t)use->definition << 32 | use->range.from;
}

// A macro that uses its argument twice uses each name in it twice.
static void drop_repeated_uses(SynAssembly *result) {
  SynUse *uses = SYN_ITEMS(&result->uses, SynUse);
  size_t kept = 0;
  for (size_t i = 0; i < SYN_COUNT(&result->uses, SynUse); i++) {
    SynRange own = SYN_ITEMS(&result->definitions, SynDefinition)[uses[i].definition].range;
    bool is_repeat = kept > 0 && use_order(&uses[i]) == use_order(&uses[kept - 1]);
    if (!is_repeat && uses[i].range.from != own.from) uses[kept++] = uses[i];
  }
  result->uses.length = kept * sizeof *uses;
}

static void finish(SynAssembly *result) {
  syn_sort(&result->diagnostics, sizeof(SynDiagnostic), diagnostic_order);
  syn_sort(&result->uses, sizeof(SynUse), use_order);
  drop_repeated_uses(result);
  for (SettingId id = 0; id < SETTING_COUNT; id++) {
    syn_image_set(&result->image, syn_settings[id].name, syn_setting(&result->image, id));
  }
  result->capacity = (uint32_t)syn_setting(&result->image, SETTING_MEMORY);
  result->out_of_memory |= result->diagnostics.failed || result->definitions.failed ||
                           result->uses.failed || result->spans.failed;
}

SynCompilation syn_compile(const char *source, size_t length, SynCompilerEffort effort) {
  SynCompilation compiled = {0};
  CcTranslation job;
  translate_best(&job, source, length);
  if (syn_assembly_ok(&job.result)) generate(&job, effort, &compiled);
  finish(&job.result);
  free_workings(&job);
  compiled.result = job.result;
  return compiled;
}

void syn_compilation_free(SynCompilation *compiled) {
  syn_assembly_free(&compiled->result);
  syn_buffer_free(&compiled->assembly);
  syn_buffer_free(&compiled->debug);
  syn_buffer_free(&compiled->parts);
}

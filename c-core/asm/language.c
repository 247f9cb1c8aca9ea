#include "asm/language.h"

#include "asm/program.h"

static void assemble(SynAssembly *assembly) {
  Program program = {.assembly = assembly, .names = {.assembly = assembly}};
  syn_declare_names(&program);
  if (!syn_ran_out(&program)) syn_parse(&program);
  if (!syn_ran_out(&program)) {
    syn_lay_out(&program);
    syn_emit(&program);
    // After an error the bytes are not the ones meant, and would draw false warnings.
    if (syn_assembly_ok(assembly)) syn_warn(&program);
  }
  assembly->out_of_memory = syn_ran_out(&program);
  syn_names_free(&program.names);
  syn_buffer_free(&program.symbols);
  syn_buffer_free(&program.items);
  syn_buffer_free(&program.terms);
  syn_buffer_free(&program.bits);
}

const SynLanguage syn_synthetica_language = {
    .cell_bytes = 1,
    .describe = syn_describe_synthetica,
    .assemble = assemble,
    .adopt = syn_adopt_synthetica,
    .read_row = syn_read_synthetica_row,
    .disassemble = syn_disassemble_synthetica,
};

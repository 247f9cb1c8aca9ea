// Gives everything an address: the first jump, code, constants and initialised variables, then
// PROGRAM_END, zeroed variables and locals. What is left is the stack.
#include <string.h>

#include "cc/back/machine.h"
#include "text/sort.h"

enum { ENTRY_SIZE = 2 };

int cc_resolve(const CcBackend *back, CcValue value) {
  int base = value.kind == CC_PROGRAM_END ? back->program_end : 0;
  if (cc_names_variable(value)) base = back->variables[value.id].address;
  return (base + value.number) & 0xFF;
}

// Callers before callees puts main first.
int cc_function_at(const CcBackend *back, int position) {
  return back->order[back->order_count - 1 - position];
}

CcOrigin cc_origin_of(const CcBackend *back, int function, const CcMachineInstruction *made) {
  bool is_routine = cc_function(back->program, function)->is_routine;
  return is_routine ? back->functions[function].first_use : made->site.origin;
}

static void keep_global(CcBackend *back, CcValue value, SynBuffer *kept) {
  if (!cc_names_variable(value) || back->variables[value.id].has_address) return;
  int id = value.id;
  if (!cc_lives_for_ever(cc_variable(back->program, id))) return;
  back->variables[id].has_address = true;
  SYN_PUSH(kept, id);
}

// Those that the code names, those that are volatile, and those that any of them points to.
static void keep_globals(CcBackend *back) {
  SynBuffer kept = {0};
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    if (variable->is_volatile && variable->storage == CC_GLOBAL)
      keep_global(back, cc_value_of(id), &kept);
  }
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      if (cc_takes_memory(&code.at[i])) keep_global(back, code.at[i].value, &kept);
      for (int k = 0; k < code.at[i].named_count; k++)
        keep_global(back, code.at[i].named[k], &kept);
    }
  }
  for (size_t i = 0; i < SYN_COUNT(&kept, int); i++) {
    const CcVariable *variable = cc_variable(back->program, SYN_ITEMS(&kept, int)[i]);
    for (int k = 0; variable->initial && k < variable->size; k++) {
      keep_global(back, variable->initial[k], &kept);
    }
  }
  cc_buffer_ok(back, &kept);
  syn_buffer_free(&kept);
}

static int place_code(CcBackend *back) {
  int address = ENTRY_SIZE;
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, cc_function_at(back, f));
    for (int i = 0; i < code.count; i++) {
      code.at[i].address = address;
      address += code.at[i].size;
    }
  }
  return address;
}

static int place_globals(CcBackend *back, int address, bool initialised) {
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    if (!cc_lives_for_ever(variable) || !back->variables[id].has_address) continue;
    if ((variable->initial != NULL) != initialised) continue;
    back->variables[id].address = address;
    address += variable->size;
  }
  return address;
}

static int end_of_callees(const CcBackend *back, int function, int start) {
  CcMachineCode code = cc_machine_code(back, function);
  for (int i = 0; i < code.count; i++) {
    int end = back->functions[code.at[i].callee].locals_end;
    if (end > start) start = end;
  }
  return start;
}

// A function's locals lie above those of all that it calls, so functions that are never active
// together share memory. The members of a cycle follow one another.
static int place_all_locals(CcBackend *back, int start, bool tight) {
  for (int i = 0; i < back->order_count; i++) back->functions[back->order[i]].locals_end = 0;
  for (int first = 0, last = 0; first < back->order_count; first = last) {
    int cycle = back->functions[back->order[first]].cycle, end = start;
    for (; last < back->order_count && back->functions[back->order[last]].cycle == cycle; last++) {
      end = end_of_callees(back, back->order[last], end);
    }
    for (int i = first; i < last; i++) end = cc_place_locals(back, back->order[i], end, tight);
    for (int i = first; i < last; i++) back->functions[back->order[i]].locals_end = end;
  }
  int end = start;
  for (int i = 0; i < back->order_count; i++) {
    if (back->functions[back->order[i]].locals_end > end)
      end = back->functions[back->order[i]].locals_end;
  }
  return end;
}

static void add_part(SynBuffer *parts, CcPart part) {
  if (part.bytes > 0) SYN_PUSH(parts, part);
}

// Code counts towards the function whose C it is, inlined or not.
static void list_code(CcBackend *back, SynBuffer *parts) {
  int count = (int)SYN_COUNT(&back->program->functions, CcFunction);
  int *sizes = cc_keep(back, (size_t)count, sizeof *sizes);
  for (int f = 0; sizes && f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      int call = code.at[i].site.inlined;
      sizes[call ? cc_inlined_call(back->program, call)->function : back->order[f]] +=
          code.at[i].size;
    }
  }
  for (int id = 1; sizes && id < count; id++) {
    const CcFunction *function = cc_function(back->program, id);
    CcPart part = {CC_PART_FUNCTION, function->name, function->origin, sizes[id]};
    if (function->is_routine) part.kind = CC_PART_ROUTINE;
    if (function->is_routine) part.origin = back->functions[id].first_use;
    add_part(parts, part);
  }
}

static uint64_t largest_first(const void *part) {
  return UINT32_MAX - (uint32_t)((const CcPart *)part)->bytes;
}

static void list_parts(CcBackend *back, SynBuffer *parts, int locals, int stack) {
  syn_buffer_clear(parts);
  list_code(back, parts);
  int constants = 0;
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    if (!cc_lives_for_ever(variable) || !back->variables[id].has_address) continue;
    if (variable->name) {
      add_part(parts, (CcPart){CC_PART_VARIABLE, variable->name, variable->origin, variable->size});
    } else {
      *(id == back->stack_pointer ? &stack : &constants) += variable->size;
    }
  }
  add_part(parts, (CcPart){CC_PART_OTHER, "constants", .bytes = constants});
  add_part(parts, (CcPart){CC_PART_OTHER, "locals", .bytes = locals});
  add_part(parts, (CcPart){CC_PART_OTHER, "stack", .bytes = stack});
  add_part(parts, (CcPart){CC_PART_OTHER, "entry", .bytes = ENTRY_SIZE});
  syn_sort(parts, sizeof(CcPart), largest_first);
  cc_buffer_ok(back, parts);
}

void cc_lay_out(CcBackend *back, CcOutput *output) {
  keep_globals(back);
  back->program_end = place_globals(back, place_code(back), true);
  int locals_start = place_globals(back, back->program_end, false), stack = 0;
  for (int i = 0; i < back->order_count; i++) {
    int frame = back->functions[back->order[i]].stack_frame;
    if (frame > stack) stack = frame;
  }
  // A local with a byte to itself can be watched for longer, so they share only when it helps.
  output->available = back->memory_size - 1;
  back->variables_end = place_all_locals(back, locals_start, stack > 0);
  if (back->variables_end > output->available) {
    back->variables_end = place_all_locals(back, locals_start, true);
  }
  output->program_end = back->program_end;
  output->needed = back->variables_end + stack;
  list_parts(back, &output->parts, back->variables_end - locals_start, stack);
}

// Gives each item its address, and each value to the instruction that takes it, if one does.
#include "asm/program.h"

// Far past any memory, and far from overflowing.
enum { FARTHEST = 1 << 30 };

typedef struct {
  Program *program;  // whose items are placed
  uint32_t here;     // the next free address
  bool is_adrift;    // since the last stated address, an error has left some length unknown
  Item *open;        // the instruction that may still take values
  const Item *covered[SYN_MAX_MEMORY];  // by address: the instruction or data that lies there
} Layout;

// A search for a label is as long as the NOPs there, so those are measured before anything else.
static void measure_markers(Program *program) {
  uint32_t first_bit = 0, bit_count = 0;
  bool is_faulty = false;
  for (size_t i = syn_item_count(program); i-- > 0;) {
    const Item *item = syn_item(program, i);
    if (syn_is_nop(item)) {
      first_bit = item->first_bit;
      bit_count += item->length;
    } else if (item->kind == ITEM_LABEL && item->symbol != NONE) {
      syn_symbol(program, item->symbol)->first_bit = first_bit;
      syn_symbol(program, item->symbol)->bit_count = bit_count;
      syn_symbol(program, item->symbol)->is_blamed = is_faulty;
    } else if (item->kind == ITEM_FAULT) {
      is_faulty = true;
    } else if (item->kind != ITEM_LABEL && item->kind != ITEM_ADDRESS && item->kind != ITEM_BREAK) {
      bit_count = 0;
      is_faulty = false;
    }
  }
}

static void cover(Layout *layout, const Item *item) {
  uint32_t end = item->address + item->length;
  for (uint32_t at = item->address; at < end && at < SYN_MAX_MEMORY; at++) {
    layout->covered[at] = item;
  }
  layout->here = end < FARTHEST ? end : FARTHEST;
  SynAssembly *assembly = layout->program->assembly;
  if (item->length > 0 && layout->here > assembly->used) assembly->used = layout->here;
}

static void close_instruction(Layout *layout) {
  const Item *open = layout->open;
  if (!open) return;
  layout->open = NULL;
  cover(layout, open);
  int needed = (1 << syn_significant_length(open->op)) - 2;
  if ((open->given & needed) == needed) return;
  syn_error(layout->program->assembly, open->range, "missing-operand", "%s\t%s",
            syn_instructions[open->op].name, syn_operand_names(open->op));
}

static bool takes_value_at(const Layout *layout, const Item *value, uint32_t address) {
  const Item *open = layout->open;
  if (!open || value->kind != ITEM_VALUE || value->is_inline != open->has_inline_operand) {
    return false;
  }
  return address >= layout->here && address < open->address + syn_instructions[open->op].length;
}

static void take_marker(Layout *layout, const Item *value) {
  Program *program = layout->program;
  int label = value->reg == NONE ? syn_lone_label(program, value->expression) : NONE;
  SynQuote text = syn_quote(program->assembly, value->range);
  // Without a label of its own, the search takes no second one.
  layout->open->given |= 1 << syn_instructions[layout->open->op].length;
  if (label != NONE && syn_symbol(program, label)->bit_count > 0) {
    layout->open->symbol = label;
    layout->open->length += syn_symbol(program, label)->bit_count;
  } else if (label != NONE) {
    if (syn_symbol(program, label)->is_blamed) return;
    syn_symbol(program, label)->is_blamed = true;
    syn_error(program->assembly, value->range, "label-without-template", "%s", text.text);
  } else if (value->expression.count > 0 || value->reg != NONE) {
    syn_error(program->assembly, value->range, "search-needs-label", "%s\t%s",
              syn_instructions[layout->open->op].name, text.text);
  }
}

static void place_value(Layout *layout, Item *value) {
  Program *program = layout->program;
  Item *open = layout->open;
  bool is_marker = open && value->is_inline && syn_is_search(open->op) &&
                   !(open->given >> syn_instructions[open->op].length);
  if (takes_value_at(layout, value, layout->here)) {
    value->owner = (int32_t)(open - syn_item(program, 0));
    value->address = layout->here++;
    value->length = 1;
    open->given |= 1 << (value->address - open->address);
    // A syntax error takes the rest of its line, and so any operands after it.
    bool is_faulty = value->expression.count == 0 && value->reg == NONE;
    if (is_faulty && value->is_inline) open->given |= (1 << syn_instructions[open->op].length) - 1;
  } else if (is_marker) {
    value->owner = (int32_t)(open - syn_item(program, 0));
    take_marker(layout, value);
  } else {
    if (open && value->is_inline && value->expression.count > 0) {
      syn_warning(program->assembly, value->range, "extra-operand", "%s\t%s",
                  syn_instructions[open->op].name, syn_quote(program->assembly, value->range).text);
    }
    close_instruction(layout);
    value->address = layout->here;
    value->length = 1;
    cover(layout, value);
  }
}

static void report_step_back(const Layout *layout, const Item *item, uint32_t address) {
  SynAssembly *assembly = layout->program->assembly;
  const Item *over = address < SYN_MAX_MEMORY ? layout->covered[address] : NULL;
  if (over && over->kind == ITEM_INSTRUCTION) {
    syn_error(assembly, item->range, "overlap", "0x%02X\t%s\t0x%02X\t%u\t0x%02X", (unsigned)address,
              syn_instructions[over->op].name, (unsigned)over->address, (unsigned)over->length,
              (unsigned)layout->here);
  } else {
    syn_error(assembly, item->range, "address-behind", "0x%02X\t0x%02X", (unsigned)address,
              (unsigned)layout->here);
  }
  syn_fix(assembly, item->expression.range, "0x%02X", (unsigned)layout->here);
}

// After a step back it goes on from the stated address, so that one miscount is one error.
static void move_to(Layout *layout, const Item *item, const Item *next) {
  Value value = syn_evaluate_within(layout->program, item->expression, 0, SYN_MAX_MEMORY);
  uint32_t address = (uint32_t)value.number;
  if (item->kind == ITEM_ORG) close_instruction(layout);
  if (!value.known) return;
  if (!next || !takes_value_at(layout, next, address)) close_instruction(layout);
  // A word that is not understood may have been meant as the last byte of the instruction above.
  bool is_in_doubt = layout->is_adrift || (next && next->kind == ITEM_FAULT);
  if (address < layout->here && !is_in_doubt) report_step_back(layout, item, address);
  layout->is_adrift = false;
  layout->here = address;
}

static void place_label(const Layout *layout, int index) {
  Symbol *symbol = syn_symbol(layout->program, index);
  symbol->state = SYMBOL_SETTLED;
  symbol->value = (Value){.number = (int32_t)layout->here, .known = true, .has_label = true};
  syn_definition(layout->program->assembly, index)->value = layout->here;
}

void syn_lay_out(Program *program) {
  Layout layout = {.program = program};
  size_t count = syn_item_count(program);
  measure_markers(program);
  for (size_t i = 0; i < count; i++) {
    Item *item = syn_item(program, i);
    if (item->kind == ITEM_VALUE) {
      place_value(&layout, item);
    } else if (item->kind == ITEM_ADDRESS || item->kind == ITEM_ORG) {
      move_to(&layout, item, i + 1 < count ? item + 1 : NULL);
    } else {
      close_instruction(&layout);
      item->address = layout.here;
      layout.is_adrift |= item->kind == ITEM_FAULT;
      if (item->kind == ITEM_LABEL && item->symbol != NONE) place_label(&layout, item->symbol);
      if (item->kind == ITEM_TEMPLATE) cover(&layout, item);
      if (item->kind != ITEM_INSTRUCTION) continue;
      layout.open = item;
      layout.here++;
    }
  }
  close_instruction(&layout);
  // A label on a line that a syntax error cut short has no place, and that needs no second error.
  for (int i = 0; i < (int)SYN_COUNT(&program->symbols, Symbol); i++) {
    if (syn_definition(program->assembly, i)->is_label) {
      syn_symbol(program, i)->state = SYMBOL_SETTLED;
    }
  }
}

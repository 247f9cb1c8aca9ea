// Says what an instruction did, from the states before and after it. The sentences for these
// codes are in web/bridge/machines/synthetica/steps.ts.
#include "machine/subject.h"

const SynNotice syn_gone_notice = {.code = "gone"};

static SynNotice moved(const char *from, const char *to, uint8_t value) {
  return (SynNotice){"move", "ssd", {from, to}, {value}};
}

static SynNotice counted(const char *code, const char *name, uint8_t before, uint8_t after) {
  return (SynNotice){code, "sdd", {name}, {before, after}};
}

static uint64_t with_sign(uint8_t byte) {
  return (uint64_t)(int64_t)(int8_t)byte;
}

static SynNotice accessed_indexed(const char *code, const SynDecoded *decoded,
                                  const SynComputer *before, uint8_t value) {
  int address = syn_indexed_address(decoded, before);
  return (SynNotice){code, "dddd", {0}, {address, value, before->b, with_sign(decoded->x)}};
}

static SynNotice branched(const char *code, const SynDecoded *decoded, const SynComputer *after) {
  if (decoded->target == decoded->next) return (SynNotice){.code = "branchToNext"};
  bool taken = after->pc != decoded->next;
  return (SynNotice){
      code, "dddd", {0}, {taken, after->pc, with_sign(after->a), with_sign(after->b)}};
}

static SynNotice searched(const SynDecoded *search, const char *direction) {
  if (search->template_length == 0) return (SynNotice){.code = "searchEmpty"};
  if (search->target < 0) return (SynNotice){"searchFailed", "sd", {direction}, {search->distance}};
  return (SynNotice){"searchFound", "sdd", {direction}, {search->distance, search->target}};
}

static const char *owner_of(const SynBusEvent *access) {
  const SynBody *other = access->neighbour;
  if (other)
    return access->unit == &other->units[other->first_computer] ? "neighbour" : "neighboursChild";
  if (access->unit == access->asker) return "own";
  // Ids count upwards, so a greater one is younger.
  return access->unit->id > access->asker->id ? "child" : "other";
}

static SynNotice used_memory(const SynBusEvent *access) {
  const SynComputer *computer = access->unit->computer.state;
  int cell = syn_computer_bus_cell(computer, access->address);
  bool own = access->unit == access->asker;
  const char *code = access->write ? "writeMemory" : "readMemory";
  if (access->write && !own && cell == computer->size - 1) code = "writePermission";
  if (access->outcome == SYN_BUS_IGNORED) code = "writeLocked";
  return (SynNotice){code, "sddd", {owner_of(access)}, {access->index, cell, access->value}};
}

static SynNotice used_swimming(const SynSubject *subject, const SynBusEvent *access,
                               const SynBusRegister *named) {
  if (!syn_world_laws(subject->world)->swimming) {
    return (SynNotice){
        access->write ? "writeNoSwimming" : "readNoSwimming", "sd", {named->name}, {access->value}};
  }
  if (named->address == SYN_REG_UPHILL) return (SynNotice){"readUphill", "d", {0}, {access->value}};
  const SynBody *body = syn_world_body(subject->world, subject->own.followed.body);
  return (SynNotice){
      access->write ? "writeSwim" : "readSwim", "dd", {0}, {access->value, body->heading}};
}

static SynNotice used_bus(const SynSubject *subject, const SynBusEvent *access) {
  const char *kind = syn_kind_names[access->kind];
  if (access->outcome == SYN_BUS_ABSENT && access->kind == SYN_COMPUTER &&
      syn_world_laws(subject->world)->contact) {
    return (SynNotice){
        access->write ? "writeNoNeighbour" : "readNoNeighbour", "d", {0}, {access->index}};
  }
  if (access->outcome == SYN_BUS_ABSENT) {
    return (SynNotice){access->write ? "writeAbsent" : "readAbsent", "sd", {kind}, {access->index}};
  }
  if (access->kind == SYN_COMPUTER) return used_memory(access);
  const SynBusRegister *named = syn_bus_register(access->kind, access->address);
  if (named && syn_is_swimming_register(named) && (named->writable || !access->write)) {
    return used_swimming(subject, access, named);
  }
  const char *write = access->outcome == SYN_BUS_IGNORED ? "writeIgnored" : "writeRegister";
  return (SynNotice){access->write ? write : "readRegister",
                     "sdsdd",
                     {kind, named ? named->name : ""},
                     {access->index, access->address, access->value}};
}

SynNotice syn_explain(const SynSubject *subject, const SynDecoded *decoded,
                      const SynComputer *before, const SynComputer *after,
                      const SynBusEvent *access) {
  static const char *const register_names[] = {"A", "B", "C", "D"};
  const char *name = syn_instructions[decoded->op].name;
  switch (decoded->op) {
    case SYN_OP_XCHG: return (SynNotice){name, "dd", {0}, {after->a, after->b}};
    case SYN_OP_MOV_AB: return moved("A", "B", after->b);
    case SYN_OP_MOV_AD: return moved("A", "D", after->d);
    case SYN_OP_MOV_BA: return moved("B", "A", after->a);
    case SYN_OP_MOV_DA: return moved("D", "A", after->a);
    case SYN_OP_INC_A: return counted("increment", "A", before->a, after->a);
    case SYN_OP_INC_D: return counted("increment", "D", before->d, after->d);
    case SYN_OP_DEC_A: return counted("decrement", "A", before->a, after->a);
    case SYN_OP_DEC_D: return counted("decrement", "D", before->d, after->d);
    case SYN_OP_ADD_AB:
    case SYN_OP_SUB_AB:
    case SYN_OP_XOR_AB:
    case SYN_OP_MUL_AB:
    case SYN_OP_CMP_AB:
      return (SynNotice){
          name, "ddddd", {0}, {before->a, before->b, after->a, after->carry, after->zero}};
    case SYN_OP_LOAD_IMM: return (SynNotice){name, "d", {0}, {after->a}};
    case SYN_OP_LOAD_A:
    case SYN_OP_LOAD_ABS: return (SynNotice){"load", "dd", {0}, {decoded->target, after->a}};
    case SYN_OP_STORE_A:
    case SYN_OP_STORE_ABS: return (SynNotice){"store", "dd", {0}, {decoded->target, after->a}};
    case SYN_OP_LOAD_IND:
    case SYN_OP_STORE_IND: return accessed_indexed(name, decoded, before, after->a);
    case SYN_OP_JMP:
    case SYN_OP_JMP_ABS:
      return (SynNotice){after->pc == before->pc ? "jumpInPlace" : "jump", "d", {0}, {after->pc}};
    case SYN_OP_JZ:
    case SYN_OP_JNZ:
    case SYN_OP_JC:
    case SYN_OP_JNC:
    case SYN_OP_JG:
    case SYN_OP_JLE: return branched(name, decoded, after);
    case SYN_OP_CALL:
    case SYN_OP_RET: return (SynNotice){name, "dd", {0}, {after->pc, after->c}};
    case SYN_OP_JMP_IND:
      return (SynNotice){name, "sd", {register_names[decoded->x & 3]}, {after->pc}};
    case SYN_OP_SEARCH_F:
    case SYN_OP_SEARCH_F_MAX: return searched(decoded, "forwards");
    case SYN_OP_SEARCH_B:
    case SYN_OP_SEARCH_B_MAX: return searched(decoded, "backwards");
    case SYN_OP_UNIT_MEM_READ:
    case SYN_OP_UNIT_MEM_WRITE:
    case SYN_OP_UNIT_READ:
    case SYN_OP_UNIT_CMD:
      return access ? used_bus(subject, access) : (SynNotice){"noCommand", "d", {0}, {decoded->y}};
    default: return (SynNotice){"nothing", "s", {name}, {0}};
  }
}

// The stages of the front end, in order.
#include <stdlib.h>

#include "cc/front/lower.h"
#include "cc/front/preprocess.h"

void cc_read_program(CcTranslation *job) {
  Compiler cc = {job, &job->result, &job->program.arena, .reserve = malloc(CC_RESERVE_SIZE)};
  cc.out_of_memory = !cc.reserve;
  Unit unit = {0};
  if (!cc_is_stopped(&cc)) cc_preprocess(&cc);
  if (!cc_is_stopped(&cc)) unit = cc_parse(&cc);
  if (!cc_is_stopped(&cc) && syn_assembly_ok(cc.result)) cc_lower(&cc, &unit);
  job->result.out_of_memory |= cc.out_of_memory || cc.arena->failed;
  syn_buffer_free(&cc.tokens);
  free(cc.reserve);
}

/**
 * Deflate's preset dictionary: text that links are likely to repeat, which makes them, and so their
 * QR codes, smaller. It is part of the format. Changing one character breaks every existing link.
 */
export const LINK_WORDS = [
  ' the program and its memory, register, address, instruction, template, energy, counter, loop',
  ' which that with from into until this then each byte of itself, copies the child, parent, body',
  ' XCHG MOV_AD MOV_DA INC_B INC_C INC_D DEC_A DEC_B DEC_C DEC_D ADD_AB SUB_AB XOR_AB AND_AB OR_AB',
  ' MUL_AB LOAD_A STORE_A STORE_IND LOAD_ABS STORE_ABS JMP_IND JMP_ABS JNC JLE JZ NOP0 NOP1',
  ' SEARCH_F_MAX SEARCH_B_MAX UNIT_READ UNIT_CMD DISASSEMBLER[0], FULLNESS ENERGY INTAKE MERGE',
  ' TOUCHING HEALTH PROGRESS PRODUCT_INDEX REPAIR TARGET_MODE EFFORT STRIP .byte .isa ',
  ' STATUS DETACH KIND PARAM1 PARAM2 PLACE START WRITABLE start: main: copy: wait: end: build',
  '","position":{"step":,"breakpoints":[',
  '{"machine":"synthetica","name":"","source":"; ',
  '\\n.memory \\n.clock 1\\n.hull 32\\n.assembler 4\\n.disassembler \\n\\n.equ  0x00',
  ...[
    'MOV_AB',
    'MOV_BA',
    'INC_A',
    'CMP_AB',
    'LOAD_IND ',
    'JMP ',
    'JNZ ',
    'CALL ',
    'RET',
    'UNIT_MEM_READ HULL[1], ',
    'UNIT_MEM_WRITE COMPUTER[1], ',
    'UNIT_MEM_WRITE ASSEMBLER[0], ',
    'LOAD_IMM ',
  ].map((instruction) => `\\n        ${instruction}`),
  '                ; ',
].join('');

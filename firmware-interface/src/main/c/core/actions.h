// What a module does on each request, once module.c has decided that it is to act.
#ifndef HS_ACTIONS_H
#define HS_ACTIONS_H

#include "module.h"

// Returns whether the request is to be answered.
bool hs_act_in_public(hs_module *module, const hexswarm_Request *request, uint16_t sequence,
                      hexswarm_Reply *reply);

hexswarm_Refusal hs_act_in_private(hs_module *module, const hexswarm_Request *request,
                                   hexswarm_Reply *reply);

// Zeroes the view and drops the proposal.
void hs_forget_neighborhood(hs_module *module);

#endif

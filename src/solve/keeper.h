/* Whoever keeps a solve's work outside it. One thread at a time calls these. */
#ifndef SC_SOLVE_KEEPER_H
#define SC_SOLVE_KEEPER_H

#include "solve/result.h"

typedef struct sc_keeper {
    void *context;
    /* Takes in what it has, before the search. */
    void (*resume)(void *context, sc_roster *roster, sumcolor_result *result,
                   const sc_certificate *first_cover);
    /* During the search: takes in news, and then, once the result is refreshed, saves it. */
    void (*load)(void *context);
    void (*save)(void *context);
    /* Both, for the last time. */
    void (*close)(void *context);
} sc_keeper;

#endif

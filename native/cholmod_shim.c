// CHOLMOD's supernodal Cholesky behind plain arrays and opaque handles, so that C# need not know the layout of its structs.
// Calls must not overlap, except those that free: the BLAS's thread count and METIS's random numbers belong to the whole process.
#define _GNU_SOURCE
#include <cholmod.h>
#include <dlfcn.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// A status is one of these, or CHOLMOD's own negative code.
enum { DONE = 0, NOT_DEFINITE = 1 };

// An analysis owns a pattern and a symbolic factor; a factorisation owns a numeric factor and the solves' workspace.
typedef struct {
    cholmod_common common;
    cholmod_sparse *pattern;
    cholmod_factor *factor;
    cholmod_dense *solution, *work, *more_work;
} handle;

static atomic_int unreleased;

static handle *create(void)
{
    handle *self = calloc(1, sizeof *self);
    if (!self) return NULL;
    unreleased++;
    cholmod_l_start(&self->common);
    self->common.print = 0;
    self->common.supernodal = CHOLMOD_SUPERNODAL;
    self->common.quick_return_if_not_posdef = 1;
    return self;
}

static void call_if_present(const char *name, int argument)
{
    void (*function)(int) = (void (*)(int))dlsym(RTLD_DEFAULT, name);
    if (function) function(argument);
}

static void use_threads(int threads)
{
    call_if_present("openblas_set_num_threads", threads);
    call_if_present("MKL_Set_Num_Threads", threads);

    // CHOLMOD's own loops ask OpenMP for four threads whatever the machine, and those spin while OpenBLAS's are working.
    int (*openblas_threading)(void) = (int (*)(void))dlsym(RTLD_DEFAULT, "openblas_get_parallel");
    const int by_openmp = 2;
    if (openblas_threading && openblas_threading() != by_openmp) call_if_present("omp_set_max_active_levels", 0);
}

// METIS traps these signals, and puts the runtime's handlers back without their flags.
static cholmod_factor *analyse_keeping_signals(handle *self)
{
    struct sigaction on_terminate, on_abort;
    sigaction(SIGTERM, NULL, &on_terminate);
    sigaction(SIGABRT, NULL, &on_abort);
    cholmod_factor *factor = cholmod_l_analyze(self->pattern, &self->common);
    sigaction(SIGTERM, &on_terminate, NULL);
    sigaction(SIGABRT, &on_abort, NULL);
    return factor;
}

void fs_free(handle *self)
{
    cholmod_l_free_sparse(&self->pattern, &self->common);
    cholmod_l_free_factor(&self->factor, &self->common);
    cholmod_l_free_dense(&self->solution, &self->common);
    cholmod_l_free_dense(&self->work, &self->common);
    cholmod_l_free_dense(&self->more_work, &self->common);
    cholmod_l_finish(&self->common);
    if (self->common.malloc_count == 0) unreleased--;
    free(self);
}

// How many handles are in use, or were freed with some of their memory left behind.
int fs_unreleased(void) { return unreleased; }

// OpenBLAS's version and the kernels it chose for this processor; null with another BLAS.
const char *fs_blas(void)
{
    const char *(*describe)(void) = (const char *(*)(void))dlsym(RTLD_DEFAULT, "openblas_get_config");
    return describe ? describe() : NULL;
}

// Takes a lower triangle in sorted compressed columns. Gives the unknowns in order of elimination, the factor's entries,
// the operations, and the bytes that a factorisation takes. The handle must be freed whatever the status, unless it is null.
int fs_analyse(int size, const int *starts, const int *rows, handle **analysis, int *unknowns, int64_t *entries, double *operations,
               int64_t *bytes)
{
    handle *self = *analysis = create();
    if (!self) return CHOLMOD_OUT_OF_MEMORY;
    self->pattern = cholmod_l_allocate_sparse(size, size, starts[size], 1, 1, -1, CHOLMOD_PATTERN, &self->common);
    if (!self->pattern) return self->common.status;
    int64_t *wide_starts = self->pattern->p, *wide_rows = self->pattern->i;
    for (int i = 0; i <= size; i++) wide_starts[i] = starts[i];
    for (int i = 0; i < starts[size]; i++) wide_rows[i] = rows[i];

    const cholmod_factor *factor = self->factor = analyse_keeping_signals(self);
    if (!factor) return self->common.status;
    for (int i = 0; i < size; i++) unknowns[i] = (int)((const int64_t *)factor->Perm)[i];
    *entries = (int64_t)self->common.lnz;
    *operations = self->common.fl;

    // The factor, its rows, the largest update, and the two transposes (values and rows) by which CHOLMOD permutes the matrix.
    *bytes = 8 * (int64_t)(factor->xsize + factor->ssize + factor->maxcsize + 4 * (size_t)starts[size]);
    cholmod_l_free_work(&self->common);
    return DONE;
}

int fs_create_factorisation(const handle *analysis, handle **factorisation)
{
    handle *self = *factorisation = create();
    if (!self) return CHOLMOD_OUT_OF_MEMORY;
    self->factor = cholmod_l_copy_factor(analysis->factor, &self->common);
    return self->factor ? DONE : self->common.status;
}

// Gives the pivots of L·D·Lᵀ, which are the squares of the Cholesky factor's diagonal, in order of elimination.
int fs_factorise(handle *self, const handle *analysis, const double *values, int threads, double *pivots)
{
    cholmod_sparse matrix = *analysis->pattern;
    matrix.xtype = CHOLMOD_REAL;
    matrix.x = (void *)values;
    use_threads(threads);
    cholmod_l_factorize(&matrix, self->factor, &self->common);
    if (self->common.status < 0) return self->common.status;

    const cholmod_factor *factor = self->factor;
    if (factor->minor < factor->n) return NOT_DEFINITE;
    const int64_t *first_columns = factor->super, *row_starts = factor->pi, *value_starts = factor->px;
    for (size_t node = 0; node < factor->nsuper; node++) {
        const double *diagonal = (const double *)factor->x + value_starts[node];
        int64_t stride = row_starts[node + 1] - row_starts[node] + 1;
        for (int64_t column = first_columns[node]; column < first_columns[node + 1]; column++, diagonal += stride)
            pivots[column] = *diagonal * *diagonal;
    }
    return DONE;
}

// Overwrites columns, whose rows are in order of elimination, with L⁻¹ or L⁻ᵀ times them.
int fs_substitute(handle *self, int transposed, double *columns, int count, int threads)
{
    size_t size = self->factor->n;
    cholmod_dense given = {
        .nrow = size, .ncol = count, .nzmax = size * count, .d = size, .x = columns, .xtype = CHOLMOD_REAL, .dtype = CHOLMOD_DOUBLE,
    };
    use_threads(threads);
    if (!cholmod_l_solve2(transposed ? CHOLMOD_Lt : CHOLMOD_L, self->factor, &given, NULL, &self->solution, NULL, &self->work,
                          &self->more_work, &self->common))
        return self->common.status < 0 ? self->common.status : CHOLMOD_INVALID;
    memcpy(columns, self->solution->x, size * count * sizeof *columns);
    return DONE;
}

#include <Python.h>

const void *tree_sitter_loopi(void);

// py-tree-sitter knows a grammar by the name of its capsule.
static PyObject *language(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
  return PyCapsule_New((void *)tree_sitter_loopi(), "tree_sitter.Language", NULL);
}

static PyMethodDef functions[] = {
    {"language", language, METH_NOARGS, "The grammar, for tree_sitter.Language."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_binding", .m_methods = functions};

PyMODINIT_FUNC PyInit__binding(void) { return PyModuleDef_Init(&definition); }

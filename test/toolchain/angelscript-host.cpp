// Runs `main` of the AngelScript program in the file argv[1], with strings, arrays and `print`.
#define AS_USE_NAMESPACE  // as Debian builds the library
#include <angelscript.h>
#include <angelscript/scriptarray.h>
#include <angelscript/scriptstdstring.h>

#include <fstream>
#include <iostream>
#include <sstream>

using namespace AngelScript;

static void report(const asSMessageInfo *message, void *) {
  std::cerr << message->section << ':' << message->row << ": " << message->message << '\n';
}

static void print(asIScriptGeneric *call) {
  std::cout << *static_cast<std::string *>(call->GetArgObject(0)) << '\n';
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  std::stringstream source;
  source << std::ifstream(argv[1]).rdbuf();

  asIScriptEngine *engine = asCreateScriptEngine();
  engine->SetMessageCallback(asFUNCTION(report), nullptr, asCALL_CDECL);
  RegisterStdString(engine);
  RegisterScriptArray(engine, true);
  engine->RegisterGlobalFunction("void print(const string &in)", asFUNCTION(print), asCALL_GENERIC);

  asIScriptModule *module = engine->GetModule("program", asGM_ALWAYS_CREATE);
  module->AddScriptSection(argv[1], source.str().c_str());
  if (module->Build() < 0) return 2;

  asIScriptContext *context = engine->CreateContext();
  if (context->Prepare(module->GetFunctionByName("main")) < 0) return 2;
  return context->Execute() == asEXECUTION_FINISHED ? 0 : 1;
}

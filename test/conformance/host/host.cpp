// Compiles and runs stock AngelScript. It reads commands from standard input, and answers each but the first
// with a line of JSON:
//
//   section LENGTH LENGTH\n<name><code>     adds a file
//   build                                   compiles the files added; after errors, it reads no further
//   make OBJECT                             constructs an object, and gives its members
//   call OBJECT METHOD COUNT OBJECT...      calls a method of a fresh object with fresh arguments
//
// where OBJECT is `CLASS COUNT` and that many `Member.Path NUMBER` to set after construction.
#include <iostream>
#include <limits>
#include <map>
#include <memory>
#include <vector>
#include "json.h"

struct Thrown {
  std::string message, file;
  int line;
};

using Object = std::shared_ptr<asIScriptObject>;

struct Recipe {
  std::string type;
  std::vector<std::pair<std::string, double>> members;
};

static asIScriptEngine *engine;
static asIScriptContext *context;
static std::map<std::string, asITypeInfo *> classes;
static std::string messages;
static long linesLeft;

static void hear(const asSMessageInfo *said, void *) {
  if (said->type == asMSGTYPE_INFORMATION) return;
  addTo(messages, std::string("{\"severity\":") + (said->type == asMSGTYPE_ERROR ? "\"error\"" : "\"warning\"") +
                      ",\"file\":" + quoted(said->section) + ",\"line\":" + std::to_string(said->row) +
                      ",\"message\":" + quoted(said->message) + '}');
}

static void countLine(asIScriptContext *running, void *) {
  if (--linesLeft < 0) running->Abort();
}

static void execute() {
  linesLeft = 5000000;
  const int state = context->Execute();
  if (state == asEXECUTION_FINISHED) return;
  if (state != asEXECUTION_EXCEPTION) throw Thrown{"Does not end", "", 0};
  const char *file = nullptr;
  const int line = context->GetExceptionLineNumber(nullptr, &file);
  throw Thrown{context->GetExceptionString(), file ? file : "", line};
}

static Recipe readRecipe() {
  Recipe recipe;
  size_t count = 0;
  std::cin >> recipe.type >> count;
  recipe.members.resize(count);
  for (auto &[path, value] : recipe.members) std::cin >> path >> value;
  return recipe;
}

static void setMember(asIScriptObject *object, const std::string &path, double value) {
  const size_t dot = path.find('.');
  for (asUINT i = 0; i < object->GetPropertyCount(); i++) {
    if (path.substr(0, dot) != object->GetPropertyName(i)) continue;
    void *address = object->GetAddressOfProperty(i);
    const int typeId = object->GetPropertyTypeId(i);
    if (dot != std::string::npos) setMember((asIScriptObject *)address, path.substr(dot + 1), value);
    else if (typeId == asTYPEID_DOUBLE) *(double *)address = value;
    else if (typeId == asTYPEID_INT32) *(int *)address = int(value);
    else break;
    return;
  }
  throw std::runtime_error("There is no number " + path + " to set");
}

static Object make(const Recipe &recipe) {
  if (!classes.count(recipe.type)) throw std::runtime_error("There is no class " + recipe.type);
  context->Prepare(classes[recipe.type]->GetFactoryByIndex(0));
  execute();
  auto *made = (asIScriptObject *)context->GetReturnObject();
  made->AddRef();
  Object object(made, [](asIScriptObject *done) { done->Release(); });
  for (auto &[path, value] : recipe.members) setMember(made, path, value);
  return object;
}

static std::string objectJson(const Object &object) { return json(engine, object.get(), object->GetTypeId()); }

static std::string call() {
  const Recipe recipe = readRecipe();
  std::string name;
  size_t count = 0;
  std::cin >> name >> count;
  std::vector<Recipe> recipes(count);
  for (auto &argument : recipes) argument = readRecipe();

  const Object self = make(recipe);
  std::vector<Object> arguments;
  for (auto &argument : recipes) arguments.push_back(make(argument));
  asIScriptFunction *method = self->GetObjectType()->GetMethodByName(name.c_str());
  if (!method) throw std::runtime_error(recipe.type + " has no single method " + name);
  context->Prepare(method);
  context->SetObject(self.get());
  for (size_t i = 0; i < count; i++) context->SetArgObject(i, arguments[i].get());
  execute();

  const int returns = method->GetReturnTypeId();
  const bool isValueObject = (returns & asTYPEID_MASK_OBJECT) && !(returns & asTYPEID_OBJHANDLE);
  void *result = isValueObject ? context->GetReturnObject() : context->GetAddressOfReturnValue();
  std::string after;
  if (returns == asTYPEID_VOID) {
    for (auto &argument : arguments) addTo(after, objectJson(argument));
  }
  return "{\"value\":" + json(engine, result, returns) + ",\"arguments\":[" + after + "]}";
}

static std::string describe(asIScriptModule *module) {
  std::string types, enums;
  for (asUINT i = 0; i < module->GetObjectTypeCount(); i++) {
    asITypeInfo *type = module->GetObjectTypeByIndex(i);
    classes[type->GetName()] = type;
    addTo(types, quoted(type->GetName()) + ':' + classJson(type));
  }
  for (asUINT i = 0; i < module->GetEnumCount(); i++) {
    addTo(enums, quoted(module->GetEnumByIndex(i)->GetName()) + ':' + membersJson(module->GetEnumByIndex(i)));
  }
  return "\"classes\":{" + types + "},\"enums\":{" + enums + '}';
}

static void addSection(asIScriptModule *module) {
  size_t nameLength = 0, codeLength = 0;
  std::cin >> nameLength >> codeLength;
  std::string name(nameLength, 0), code(codeLength, 0);
  std::cin.ignore().read(name.data(), nameLength).read(code.data(), codeLength);
  module->AddScriptSection(name.c_str(), code.c_str(), codeLength);
}

static void start() {
  engine = asCreateScriptEngine();
  engine->SetMessageCallback(asFUNCTION(hear), nullptr, asCALL_CDECL);
  // The settings of Hazelight's fork, where the stock engine has them.
  for (auto setting : {asEP_ALLOW_IMPLICIT_HANDLE_TYPES, asEP_REQUIRE_ENUM_SCOPE, asEP_ALLOW_UNSAFE_REFERENCES,
                       asEP_USE_CHARACTER_LITERALS, asEP_ALTER_SYNTAX_NAMED_ARGS, asEP_ALWAYS_IMPL_DEFAULT_CONSTRUCT}) {
    must(engine->SetEngineProperty(setting, 1));
  }
  must(engine->SetEngineProperty(asEP_MAX_STACK_SIZE, 1 << 20));
  RegisterScriptArray(engine, false);
  registerText(engine);
  Binder native{engine, "Native"};
  native.function("double Pow(double, double)", [](double base, double power) { return std::pow(base, power); });
  native.function("double Sqrt(double)", [](double value) { return std::sqrt(value); });
  native.function("double Floor(double)", [](double value) { return std::floor(value); });
  native.function("void Throw(const FString &in)", [](In message) {
    asGetActiveContext()->SetException(std::string(message.begin(), message.end()).c_str());
  });
  context = engine->CreateContext();
  context->SetLineCallback(asFUNCTION(countLine), nullptr, asCALL_CDECL);
}

static void serve() {
  asIScriptModule *module = engine->GetModule("mod", asGM_ALWAYS_CREATE);
  for (std::string command; std::cin >> command;) {
    try {
      if (command == "section") addSection(module);
      else if (command == "make") {
        const std::string members = objectJson(make(readRecipe()));
        std::cout << "{\"value\":" << members << "}\n";
      } else if (command == "call") std::cout << call() << '\n';
      else if (command == "build") {
        const bool ok = module->Build() >= 0;
        std::cout << "{\"ok\":" << (ok ? "true," + describe(module) : "false") << ",\"messages\":[" << messages << "]}\n";
        if (!ok) {
          std::cin.ignore(std::numeric_limits<std::streamsize>::max());
          return;
        }
      } else throw std::runtime_error("There is no command " + command);
    } catch (const Thrown &thrown) {
      std::cout << "{\"threw\":" << quoted(thrown.message.c_str()) << ",\"file\":" << quoted(thrown.file.c_str())
                << ",\"line\":" << thrown.line << "}\n";
    }
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  try {
    start();
    serve();
  } catch (const std::exception &fault) {
    std::cerr << fault.what() << ' ' << messages << '\n';
    return 1;
  }
}

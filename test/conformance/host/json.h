// Any script value as JSON, found by reflection, so that the host knows nothing of the game.
#pragma once
#include <angelscript/scriptarray.h>
#include <cmath>
#include "text.h"

inline std::string quoted(const Text &text) {
  std::string json = "\"";
  for (char16_t unit : text) {
    char escape[8];
    if (unit >= u' ' && unit <= u'~' && unit != u'"' && unit != u'\\') json += char(unit);
    else json.append(escape, snprintf(escape, sizeof escape, "\\u%04x", unit));
  }
  return json + '"';
}

inline std::string quoted(const char *text) { return quoted(fromUtf8(text ? text : "")); }

inline std::string number(double value) {
  if (std::isnan(value)) return R"({"$number":"NaN"})";
  if (std::isinf(value)) return value > 0 ? R"({"$number":"Infinity"})" : R"({"$number":"-Infinity"})";
  char digits[32];
  snprintf(digits, sizeof digits, "%.17g", value);
  return digits;
}

inline void addTo(std::string &list, const std::string &item) { list += (list.empty() ? "" : ",") + item; }

inline std::string enumJson(asITypeInfo *type, int value) {
  for (asUINT i = 0; i < type->GetEnumValueCount(); i++) {
    int candidate;
    const char *name = type->GetEnumValueByIndex(i, &candidate);
    if (candidate == value) return quoted(name);
  }
  return std::to_string(value);
}

inline std::string json(asIScriptEngine *engine, void *address, int typeId, int depth = 0) {
  switch (typeId) {
    case asTYPEID_VOID: return "null";
    case asTYPEID_BOOL: return *(bool *)address ? "true" : "false";
    case asTYPEID_INT8: return std::to_string(*(signed char *)address);
    case asTYPEID_INT16: return std::to_string(*(short *)address);
    case asTYPEID_INT32: return std::to_string(*(int *)address);
    case asTYPEID_INT64: return std::to_string(*(asINT64 *)address);
    case asTYPEID_UINT8: return std::to_string(*(asBYTE *)address);
    case asTYPEID_UINT16: return std::to_string(*(asWORD *)address);
    case asTYPEID_UINT32: return std::to_string(*(asUINT *)address);
    case asTYPEID_UINT64: return std::to_string(*(asQWORD *)address);
    case asTYPEID_FLOAT: return number(*(float *)address);
    case asTYPEID_DOUBLE: return number(*(double *)address);
  }
  asITypeInfo *type = engine->GetTypeInfoById(typeId);
  if (!(typeId & asTYPEID_MASK_OBJECT)) return enumJson(type, *(int *)address);
  if (typeId & asTYPEID_OBJHANDLE) address = *(void **)address;
  // Handles can form a ring.
  if (!address || depth > 12) return "null";
  std::string items;
  if (typeId & asTYPEID_TEMPLATE) {
    auto *array = (CScriptArray *)address;
    for (asUINT i = 0; i < array->GetSize(); i++) {
      addTo(items, json(engine, array->At(i), array->GetElementTypeId(), depth + 1));
    }
    return '[' + items + ']';
  }
  if (!(typeId & asTYPEID_SCRIPTOBJECT)) return quoted(*(Text *)address);
  auto *object = (asIScriptObject *)address;
  addTo(items, "\"$type\":" + quoted(object->GetObjectType()->GetName()));
  for (asUINT i = 0; i < object->GetPropertyCount(); i++) {
    addTo(items, quoted(object->GetPropertyName(i)) + ':' +
                     json(engine, object->GetAddressOfProperty(i), object->GetPropertyTypeId(i), depth + 1));
  }
  return '{' + items + '}';
}

inline std::string classJson(asITypeInfo *type) {
  std::string properties, methods;
  for (asUINT i = 0; i < type->GetPropertyCount(); i++) {
    const char *name;
    int typeId;
    type->GetProperty(i, &name, &typeId);
    addTo(properties, quoted(name) + ':' + quoted(type->GetEngine()->GetTypeDeclaration(typeId, true)));
  }
  for (asUINT i = 0; i < type->GetMethodCount(); i++) {
    asIScriptFunction *method = type->GetMethodByIndex(i, false);
    addTo(methods, "{\"name\":" + quoted(method->GetName()) + ",\"declaredBy\":" + quoted(method->GetObjectName()) +
                       ",\"declaration\":" + quoted(method->GetDeclaration(false, false, true)) + '}');
  }
  return "{\"parent\":" + (type->GetBaseType() ? quoted(type->GetBaseType()->GetName()) : "null") +
         ",\"properties\":{" + properties + "},\"methods\":[" + methods + "]}";
}

inline std::string membersJson(asITypeInfo *type) {
  std::string members;
  for (asUINT i = 0; i < type->GetEnumValueCount(); i++) addTo(members, quoted(type->GetEnumValueByIndex(i, nullptr)));
  return '[' + members + ']';
}

import * as kinds from "./generated/kinds.js";

export namespace core.v1 {
  export import ServiceSpecType = kinds.core.v1.ServiceSpecType;
}

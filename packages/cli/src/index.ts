// Importing it lets --model take a models:/ or runs:/ URI.
import "@errant/mlflow";

export { main } from "./program.ts";

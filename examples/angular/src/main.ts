import { Component } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { report } from "./report.mjs";

@Component({ selector: "app-root", template: `<p id="page">{{ text }}</p>` })
class App {
  text = report(127);
}

void bootstrapApplication(App);

package com.example;

import org.sortes.tck.EngineContract;

class Sfc64Test extends EngineContract {
  @Override
  protected String engine() {
    return "sfc64";
  }
}

package com.example;

import java.util.List;
import org.sortes.tck.FamilyContract;

class DagumTest extends FamilyContract {
  @Override
  protected List<String> examples() {
    return List.of("dagum(a=8, p=0.2, scale=30)", "dagum(a=0.5, p=1.5, scale=1)");
  }
}
